use super::{Kind::Graph, assert_all_read_as, assert_readings, read_all};

#[test]
fn a_path_in_every_format() {
    assert_all_read_as(
        Graph,
        "4 vertices, 3 edges: 1-2, 2-3, 3-4",
        &[
            "1-2, 2-3, 3-4",
            "1-2 2-3 3-4.",
            "1 – 2; 2 — 3; 3 -- 4",
            "1-2-3-4",
            "A report\n\ntarget,source\n1,2\n2,3\n3,4",
            "u v\n1 2\n2 3\n3 4",
            "0.0e+00 1.0e+00 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
            "1 2\n2 3\n3 4\n",
            "4 3\n1 2\n2 3\n3 4\n",
            "1,2\r\n2,3\r\n3,4",
            "1;2\n2;3\n3;4",
            "1\t2\n3\t2\n\n3\t4\n4\t3",
            "1 2, 2 3, 3 4",
            "1,2 2,3 3,4",
            "1,2; 2,3; 3,4",
            "(1,2),(2,3),(3,4)",
            "[[1,2],[2,3],[3,4]]",
            "[ [ 1, 2 ], [ 2,\n 3 ], [ 3, 4 ] ]",
            "{1,2}{2,3}{3,4}",
            "Source,Target\n1,2\n2,3\n3,4",
            "\"1\",\"2\"\n\"2\",\"3\"\n\"3\",\"4\"",
            "# a path\n1 2\n2 3 # middle\n3 4",
            "sep=;\n1;2\n2;3\n3;4\n;\n",
            "1 2 {}\n2 3 {}\n3 4 {}",
            "1-2\n2 3\n3,4",
            "1: 2\n2: 1 3\n3: 2, 4",
            "G = Graph({1: [2], 2: [3], 3: [4]})",
            "{1: [2], 3: [2, 4]}",
            "1 : 2; 3 : 2 4;",
            "V = {1,2,3,4}\nE = {{1,2},{2,3},{3,4}}",
            "V = {1,2,3,4}, E = {1-2, 2-3, 3-4}",
            "edges = [(1,2),(2,3),(3,4)]",
            "Graph[{1,2,3,4}, {1 <-> 2, 2 \\[UndirectedEdge] 3, 3 ↔ 4}]",
            "Graph([(1, 2, None), (2, 3, None), (3, 4, None)])",
            "graph path {\n  node [shape=circle];\n  1 -- 2 -- 3;\n  3 -- 4 [style=bold]; // last\n}",
            "c a path\np edge 4 3\ne 1 2\ne 2 3\nc more\ne 3 4\n",
            "P EDGE 4 6\nE 1 2\nE 2 3\nE 3 4",
            "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
            "0100\n1010\n0101\n0010",
            "0;1;0;0\n1;0;1;0\n0;1;0;1\n0;0;1;0",
            "[0 1 0 0; 1 0 1 0; 0 1 0 1; 0 0 1 0]",
            "[0 1 0 0]\n[1 0 1 0]\n[0 1 0 1]\n[0 0 1 0]",
            "A := [[0,1,0,0],[1,0,\n1,0],[0,1,0,1],[0,0,1,0]];",
            "np.array([[0., 1., 0., 0.], [1., 0., 1., 0.], [0., 1., 0., 1.], [0., 0., 1., 0.]])",
            ",1,2,3,4\n1,0,1,0,0\n2,1,0,1,0\n3,0,1,0,1\n4,0,0,1,0",
            "\\begin{pmatrix}0&1&0&0\\\\1&0&1&0\\\\0&1&0&1\\\\0&0&1&0\\end{pmatrix}",
        ],
    );
    assert_all_read_as(
        Graph,
        "4 vertices, 3 edges: 0-1, 1-2, 2-3",
        &[
            "Ch",
            ">>graph6<<Ch\r\n",
            "\u{feff}Ch\n\n",
            "Graph('Ch')",
            "b'>>graph6<<Ch\\n'",
            ":Cdv",
            ">>sparse6<<:Cdv",
            "0-1-2-3",
        ],
    );
}

#[test]
fn digraphs() {
    assert_all_read_as(
        Graph,
        "3 vertices, 3 arcs: 1->2, 2->3, 3->1",
        &[
            "1->2, 2->3, 3->1",
            "1 → 2 → 3 → 1",
            "2<-1, 2-->3, 3>1",
            "DiGraph([(1,2),(2,3),(3,1)])",
            "digraph { 1 -> 2 -> 3 -> 1 }",
            "0 1 0\n0 0 1\n1 0 0",
            "p edge 3 3\na 1 2\na 2 3\na 3 1",
            "p arc 3 3\ne 1 2\ne 2 3\ne 3 1",
        ],
    );
    assert_readings(
        Graph,
        &[
            ("&BP_", "3 vertices, 3 arcs: 0->1, 1->2, 2->0"),
            ("1-2, 2->3", "3 vertices, 3 arcs: 1->2, 2->1, 2->3"),
        ],
    );
}

#[test]
fn names_loops_and_lone_vertices() {
    assert_readings(
        Graph,
        &[
            ("v10-v2, v2-v1", "3 vertices, 2 edges: v1-v2, v2-v10"),
            ("\"New York\" - Zürich", "2 vertices, 1 edge: New York-Zürich"),
            (
                "New York,Los Angeles\nLos Angeles,Reno",
                "3 vertices, 2 edges: Los Angeles-New York, Los Angeles-Reno",
            ),
            ("c d\np q\ne f", "6 vertices, 3 edges: c-d, e-f, p-q"),
            ("00-01, 01-11", "3 vertices, 2 edges: 11-01, 00-01"),
            ("00 01\n01 11\n11 10\n10 00", "4 vertices, 4 edges: 10-11, 10-00, 11-01, 00-01"),
            ("  a b c\na 0 1 0\nb 1 0 0\nc 0 0 0", "3 vertices, 1 edge: a-b"),
            ("1-1, 2", "2 vertices, 1 edge: 1-1"),
            ("1 2\n3", "3 vertices, 1 edge: 1-2"),
            ("0 1", "2 vertices, 1 edge: 0-1"),
            ("0 1\n1 2", "3 vertices, 2 edges: 0-1, 1-2"),
            ("0 1\n1 0", "2 vertices, 1 edge: 1-2"),
            ("0", "1 vertex, 0 edges"),
            ("@", "1 vertex, 0 edges"),
            ("?", "0 vertices, 0 edges"),
            ("p edge 3 0\nn 2 7", "3 vertices in 2 colours, 0 edges"),
            ("a [color=red]; a-b", "2 vertices in 2 colours, 1 edge: a-b"),
        ],
    );
}

#[test]
fn two_graphs_share_points_and_colours() {
    let from = "a [color=red]; b [color=blue]; a-b";
    let to = "c [color=Blue]; b [color=red]; b-c";
    let inputs = read_all(&[(Graph, from), (Graph, to)]).unwrap();
    let [from, to] = ["first", "second"].map(|name| inputs.graph(name).unwrap());
    let (red, blue) = (from.colours[0], from.colours[1]);
    assert_ne!(red, blue);
    assert_eq!((from.colours[2], &to.colours[..]), (None, &[None, red, blue][..]));
    assert_eq!(to.edges, [(1, 2)]);
}

#[test]
fn a_first_line_may_count_the_vertices_and_edges() {
    assert_readings(
        Graph,
        &[
            ("3 3\n1 2\n2 3\n3 1", "3 vertices, 3 edges: 1-2, 1-3, 2-3"),
            ("3 3\r\n0 1\r\n1 2\r\n\r\n2 0\r\n", "3 vertices, 3 edges: 0-1, 0-2, 1-2"),
            ("4 4\n1 2\n2 3\n3 1\n2 1", "4 vertices, 3 edges: 1-2, 1-3, 2-3"),
            ("1 2\n2 3\n3 1", "3 vertices, 3 edges: 1-2, 1-3, 2-3"),
            ("4-3\n1 2\n2 3\n3 1", "4 vertices, 4 edges: 1-2, 1-3, 2-3, 3-4"),
        ],
    );
    let error = read_all(&[(Graph, "4 3\n1 2\n2 3\n3 1")]).unwrap_err();
    assert!(error.message.contains("4 vertices and 3 edges"));
    assert_eq!(error.span, Some([0, 3]));
}
