//! Automorphism groups of p-groups whose orders are known by formula.

use cosetree::{Problem, Request, Response, solve, solve_json};
use num_bigint::BigUint;

fn answer(group: &str) -> Response {
    let mut request = Request::new(Problem::PGroupAutomorphisms);
    request.group = Some(group.into());
    solve(&request)
}

fn assert_order(group: &str, expected: BigUint) {
    let response = answer(group);
    assert_eq!(response.order, Some(expected.to_string()), "{group}: {:?}", response.error);
    let power = |text: &str| {
        let (base, exponent) = text.split_once('^').unwrap_or((text, "1"));
        base.parse::<BigUint>().unwrap().pow(exponent.parse().unwrap())
    };
    assert_eq!(response.factored.unwrap().split(" * ").map(power).product::<BigUint>(), expected);
}

fn power(prime: u32, exponent: u32) -> BigUint {
    BigUint::from(prime).pow(exponent)
}

fn general_linear(rank: u32, prime: u32) -> BigUint {
    (0..rank).map(|k| power(prime, rank) - power(prime, k)).product()
}

/// The central product of `pairs` groups ⟨x, y⟩ with [y,x] = z, and further relations.
fn extraspecial(prime: u32, pairs: u32, more: &str) -> String {
    let names: String = (0..pairs).map(|k| format!("x{k}, y{k}, ")).collect();
    let commutators: String = (0..pairs).map(|k| format!("[y{k},x{k}] = z, ")).collect();
    format!("<{names}z | {commutators}z^{prime}, {more}>")
}

#[test]
fn abelian_groups() {
    for trivial in ["()", "PcGroupCode(0, 1)", "(1,2)"] {
        assert_order(trivial, 1u8.into());
    }
    assert_order("PcGroupCode(0, 2^100)", general_linear(100, 2));
    assert_order("PcGroupCode(0, 2147483647^5)", general_linear(5, 2147483647));
    assert_order("<a | a^1073741824>", power(2, 29));
    assert_order("<a, b | a^1000003 = b>", power(1000003, 1) * 1000002u32);
    assert_order("C27 x C27 x C27", general_linear(3, 3) * power(3, 18));
    assert_order("C2 x C4 x C8", power(2, 11));
}

#[test]
fn extraspecial_groups() {
    let symplectic = |pairs: u32, prime: u32| -> BigUint {
        power(prime, pairs * pairs)
            * (1..=pairs).map(|k| power(prime, 2 * k) - 1u8).product::<BigUint>()
    };
    for (prime, pairs) in [(3, 3), (7, 2), (10007, 1)] {
        let exponent_p = symplectic(pairs, prime) * (prime - 1) * power(prime, 2 * pairs);
        assert_order(&extraspecial(prime, pairs, ""), exponent_p);
        let other = symplectic(pairs - 1, prime) * (prime - 1) * power(prime, 4 * pairs - 1);
        assert_order(&extraspecial(prime, pairs, &format!("x0^{prime} = z")), other);
    }
    // The orthogonal groups of dimension 10 over GF(2).
    let common = symplectic(4, 2) * power(2, 15);
    assert_order(&extraspecial(2, 5, ""), &common * 31u8);
    assert_order(&extraspecial(2, 5, "x0^2 = y0^2 = z"), common * 33u8);
}

#[test]
fn dihedral_and_quaternion_groups_and_products() {
    assert_order("<r, s | r^1024, s^2, r^s = r^-1>", power(2, 19));
    assert_order("Q64", power(2, 9));
    assert_order("Q8 x Q8 x Q8", power(6, 4) * power(2, 18));
}

#[test]
fn the_answer_is_in_the_users_own_generators() {
    let response = answer("a = (1,2,3,4), b = (1,3)(2,4), c = (2,4)");
    assert_eq!(response.domain.unwrap(), ["(1,2,3,4)", "(2,4)"]);
    let rotations = ["(1,2,3,4)", "(1,4,3,2)"];
    assert!(response.images.unwrap().iter().all(|map| rotations.contains(&map[0].as_str())));
    assert_eq!(answer("<t | t^3>").images.unwrap(), [["t^2"]]);
}

#[test]
fn switches_are_read_and_faults_are_explained() {
    let ask = |more: &str| {
        solve_json(&format!(
            r#"{{"problem": "p-group-automorphisms", "group": "Q8 x C4", {more}}}"#
        ))
    };
    let slow = ask(r#""start": "Full", "lifting": {"chop": false, "polycyclic": false}"#);
    assert_eq!(slow.order.as_deref(), Some("384"));
    assert_eq!(ask(r#""start": "some""#).error.unwrap().field.as_deref(), Some("start"));
    let message = answer("S4").error.unwrap().message;
    assert_eq!(message, "This is not a p-group: its order, 24, is divisible by both 2 and 3.");
}
