//! The order that a name claims is the order of the group that its generators make.

use super::{Kind::Group, read_all};
use crate::chain::tests::closure;

#[test]
fn claimed_orders_are_true() {
    let mut names: Vec<String> = Vec::new();
    for n in 1..=7 {
        names.extend(
            ["S", "A", "C", "Dic", "dihedral group of degree "]
                .map(|family| format!("{family}{n}")),
        );
    }
    for family in ["GL", "SL", "PGL", "PSL", "AGL", "ASL", "ΓL", "PΓL", "PSigmaL", "AGammaL", "AΣL"]
    {
        for (d, q) in [
            (1, 2),
            (1, 7),
            (1, 8),
            (1, 9),
            (2, 2),
            (2, 3),
            (2, 4),
            (2, 5),
            (2, 8),
            (2, 9),
            (3, 2),
            (3, 3),
            (4, 2),
        ] {
            names.push(format!("{family}({d},{q})"));
        }
    }
    let others = "M9 M10 M11 M12 M21 S3wrS3 C2wr<(1,2),(3,4)> S3xA4 D5^2 S1wrS3 S3wrS0 L2(11) PSL_2(2^4) PSL(2,GF(13))";
    names.extend(others.split(' ').map(String::from));
    for name in names {
        let inputs = read_all(&[(Group, &name)]).unwrap_or_else(|error| panic!("{name}: {error}"));
        let group = inputs.group("first").unwrap();
        if let Some(order) = group.order.clone().filter(|order| *order < 100_000_u32.into()) {
            assert_eq!(
                order,
                closure(inputs.labels.len(), &group.generators).len().into(),
                "{name}"
            );
        }
    }
}

#[test]
fn the_quaternion_group_has_one_involution() {
    let inputs = read_all(&[(Group, "Q8")]).unwrap();
    let elements = closure(8, &inputs.group("first").unwrap().generators);
    assert_eq!(elements.iter().filter(|&x| !x.is_identity() && (x * x).is_identity()).count(), 1);
}

#[test]
fn large_factorials_are_left_to_the_engine() {
    let has_order =
        |name| read_all(&[(Group, name)]).unwrap().group("first").unwrap().order.is_some();
    assert_eq!(["S200", "S201", "A100000", "S201 x C2"].map(has_order), [true, false, false, true]);
}
