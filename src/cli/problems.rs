//! One entry for each problem. The subcommands, their help and their requests are made from these.

pub struct Subcommand {
    /// The `problem` of the request.
    pub name: &'static str,
    pub about: &'static str,
    pub inputs: &'static [Input],
    /// Whether it runs a backtrack search, which can be traced and pruned.
    pub searches: bool,
    /// The arguments of each example in its help.
    pub examples: &'static [&'static [&'static str]],
}

pub struct Input {
    /// The field of the request.
    pub field: &'static str,
    pub form: Form,
    pub help: &'static str,
}

pub enum Form {
    Positional,
    /// Positional, and left out if the option for this other field is given.
    Unless(&'static str),
    /// `--name TEXT`.
    Named(&'static str),
    /// `--name`, for a field that is true or absent.
    Switch(&'static str),
    /// `--name`, which makes the field false within the object that the second word names.
    Off(&'static str, &'static str),
}

const fn positional(field: &'static str, help: &'static str) -> Input {
    Input { field, form: Form::Positional, help }
}

const fn named(field: &'static str, name: &'static str, help: &'static str) -> Input {
    Input { field, form: Form::Named(name), help }
}

const fn lifting_without(field: &'static str, name: &'static str, help: &'static str) -> Input {
    Input { field, form: Form::Off(name, "lifting"), help }
}

const GROUP: Input =
    positional("group", "Generators such as \"(1,2,3), (1,2)\", or a name such as S5");
const WITHIN: Input = named("group", "group", "Search this group, and not all permutations");
const ALL: Input = Input {
    field: "all",
    form: Form::Switch("all"),
    help: "Also give the subgroup C such that C*element is every solution",
};

const TABLE: Input = positional("table", "A multiplication table, or a group such as S4");
const FROM_TABLE: Input = positional("from", "A multiplication table, or a group such as S4");
const TO_TABLE: Input = positional("to", "The other table");
const METHOD: Input =
    named("method", "method", "bottom-up (the default), generators, or for given series top-down");

/// An input of every search.
pub const BASE: Input = named("base", "base", "Start the base with these points, such as \"3,1\"");

pub static PROBLEMS: &[Subcommand] = &[
    Subcommand {
        name: "order",
        about: "The order of a group",
        inputs: &[GROUP],
        searches: false,
        examples: &[&["(1,2,3,4,5), (1,2)"], &["C2 wr S4"]],
    },
    Subcommand {
        name: "contains",
        about: "Whether a permutation lies in a group",
        inputs: &[GROUP, positional("element", "A permutation, such as \"(1,2)(3,4)\"")],
        searches: false,
        examples: &[&["A5", "(1,2)(3,4)"]],
    },
    Subcommand {
        name: "orbits",
        about: "The orbits of two or more points",
        inputs: &[GROUP],
        searches: false,
        examples: &[&["(1,2)(5,6), (2,3)"]],
    },
    Subcommand {
        name: "blocks",
        about: "A block system of a transitive group, unless it is primitive",
        inputs: &[GROUP],
        searches: false,
        examples: &[&["(1,2,3,4,5,6), (2,6)(3,5)"]],
    },
    Subcommand {
        name: "random-element",
        about: "A uniformly random element, which --seed chooses",
        inputs: &[GROUP],
        searches: false,
        examples: &[&["M24", "--seed", "7"]],
    },
    Subcommand {
        name: "elements",
        about: "The elements of a group, or those with a property",
        inputs: &[
            GROUP,
            named("elementOrder", "order", "Only elements of this order"),
            named(
                "cycleType",
                "cycle-type",
                "Only elements with these cycle lengths, such as 3,2,2",
            ),
            named("fixedPoints", "fixed-points", "Only elements that fix this many points"),
        ],
        searches: true,
        examples: &[&["S3"], &["A5", "--cycle-type", "2,2"]],
    },
    Subcommand {
        name: "centralizer",
        about: "The elements that commute with a permutation, or with a group",
        inputs: &[
            GROUP,
            Input {
                field: "element",
                form: Form::Unless("subgroup"),
                help: "The permutation to centralize",
            },
            named("subgroup", "subgroup", "Centralize this group, in place of one permutation"),
        ],
        searches: true,
        examples: &[
            &["(1,3,5,7)(2,4,6,8), (1,3,8)(4,5,7)", "(1,2,4)(5,6,8)", "--trace"],
            &["S6", "--subgroup", "(1,2), (3,4)"],
        ],
    },
    Subcommand {
        name: "conjugate",
        about: "An element that conjugates one permutation to another",
        inputs: &[
            GROUP,
            positional("from", "The permutation x"),
            positional("to", "The permutation that g^-1*x*g must be"),
            ALL,
        ],
        searches: true,
        examples: &[&["S5", "(1,2)(3,4,5)", "(2,4)(1,5,3)"]],
    },
    Subcommand {
        name: "set-stabilizer",
        about: "The elements that keep a set, or a set of sets",
        inputs: &[GROUP, positional("set", "A set such as \"{1,2,3}\", or \"{{1,2},{3,4}}\"")],
        searches: true,
        examples: &[&["M11", "{1,2,3}"], &["S6", "{{1,2},{3,4},{5,6}}"]],
    },
    Subcommand {
        name: "set-transporter",
        about: "An element that takes one set, or set of sets, to another",
        inputs: &[GROUP, positional("from", "The set to move"), positional("to", "Its image"), ALL],
        searches: true,
        examples: &[&["M12", "{1,2,3}", "{4,8,12}"]],
    },
    Subcommand {
        name: "intersection",
        about: "The elements common to two groups",
        inputs: &[GROUP, positional("other", "The other group")],
        searches: true,
        examples: &[&["A6", "S3 wr S2"]],
    },
    Subcommand {
        name: "normalizer",
        about: "The elements that normalize a group",
        inputs: &[GROUP, positional("subgroup", "The group to normalize")],
        searches: true,
        examples: &[&["S7", "(1,2,3,4,5,6,7)"]],
    },
    Subcommand {
        name: "two-normalizer",
        about: "The normalizer of a 2-group of permutations or matrices, by a black-box method",
        inputs: &[
            positional("group", "Permutations, matrices, MeatAxe text, or a name such as Sp(6,3)"),
            positional("subgroup", "The 2-group to normalize"),
            named("field", "field", "Read both groups as matrices over the field of this size"),
            Input {
                field: "confirm",
                form: Form::Switch("confirm"),
                help: "Confirm or complete the answer by backtrack (permutations only)",
            },
        ],
        searches: false,
        examples: &[
            &["S12", "(1,2)(3,4), (1,3)(2,4)", "--confirm"],
            &["GL(3,5)", "[[0,1,0],[1,0,0],[0,0,1]], [[-1,0,0],[0,-1,0],[0,0,1]]"],
        ],
    },
    Subcommand {
        name: "conjugate-subgroup",
        about: "An element that conjugates one group to another",
        inputs: &[
            GROUP,
            positional("from", "The group H"),
            positional("to", "The group that g^-1*H*g must be"),
            ALL,
        ],
        searches: true,
        examples: &[&["S5", "(1,2,3), (1,2)", "(3,4,5), (4,5)"]],
    },
    Subcommand {
        name: "double-cosets",
        about: "The double cosets of two subgroups",
        inputs: &[
            GROUP,
            positional("left", "The subgroup on the left"),
            positional("right", "The subgroup on the right"),
        ],
        searches: false,
        examples: &[&["S4", "(1,2), (3,4)", "(1,2,3)"]],
    },
    Subcommand {
        name: "graph-automorphisms",
        about: "The automorphism group of a graph or digraph",
        inputs: &[
            positional(
                "graph",
                "Edges such as \"1-2, 2-3\", an adjacency matrix, graph6 or DIMACS",
            ),
            WITHIN,
        ],
        searches: true,
        examples: &[&["1-2, 2-3, 3-4, 4-1"], &["IheA@GUAo"]],
    },
    Subcommand {
        name: "graph-isomorphism",
        about: "An isomorphism between two graphs or digraphs",
        inputs: &[
            positional("from", "Edges such as \"1-2, 2-3\", an adjacency matrix, graph6 or DIMACS"),
            positional("to", "The other graph"),
            WITHIN,
            ALL,
        ],
        searches: true,
        examples: &[&["1-2, 2-3, 3-4", "2-4, 4-1, 1-3"]],
    },
    Subcommand {
        name: "table-automorphisms",
        about: "The automorphism group of a multiplication table",
        inputs: &[TABLE, METHOD],
        searches: false,
        examples: &[&["0 1 2; 1 2 0; 2 0 1"], &["Q8"]],
    },
    Subcommand {
        name: "table-isomorphism",
        about: "An isomorphism between two multiplication tables, or the reason for none",
        inputs: &[FROM_TABLE, TO_TABLE, METHOD],
        searches: false,
        examples: &[&["1 3 5 7; 3 1 7 5; 5 7 1 3; 7 5 3 1", "C2 x C2"], &["S4", "SL(2,3)"]],
    },
    Subcommand {
        name: "composition-series",
        about: "A composition series of a multiplication table",
        inputs: &[
            TABLE,
            named("series", "check", "Check this series, in place of finding one"),
            Input { field: "all", form: Form::Switch("all"), help: "List them all" },
        ],
        searches: false,
        examples: &[&["C6", "--all"], &["C4", "--check", "{e,a^2}"]],
    },
    Subcommand {
        name: "series-automorphisms",
        about: "The automorphisms of a table that keep a composition series",
        inputs: &[TABLE, positional("series", "Its terms, as sets of labels"), METHOD],
        searches: false,
        examples: &[&["Q8", "<a>, <a^2>", "--method", "top-down"]],
    },
    Subcommand {
        name: "series-isomorphism",
        about: "An isomorphism of tables that matches two composition series",
        inputs: &[
            FROM_TABLE,
            positional("fromSeries", "Its series, as sets of labels"),
            TO_TABLE,
            positional("toSeries", "The other series"),
            METHOD,
        ],
        searches: false,
        examples: &[&["Q8", "<a>, <a^2>", "Q8", "<b>, <b^2>"]],
    },
    Subcommand {
        name: "p-group-automorphisms",
        about: "The automorphism group of a p-group",
        inputs: &[
            positional("group", "Permutations, PcGroupCode(code, order), or a presentation"),
            named("start", "start", "Start from the group over, char or full [default: auto]"),
            lifting_without("chop", "no-chop", "Take each stabilizer in one step"),
            lifting_without("polycyclic", "no-polycyclic", "Keep no solvable normal subgroup"),
            lifting_without("canonical", "no-canonical", "List the orbits of the p-part"),
        ],
        searches: false,
        examples: &[
            &["<a, b | a^4, b^2 = a^2, a^b = a^-1>"],
            &["PcGroupCode(2504972218445939562621471375, 256)", "--start", "full", "--no-chop"],
            &["C3 wr C3"],
        ],
    },
];
