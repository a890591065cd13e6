//! Requests that arrive as JSON text.

use serde_json::{Map, Value};

use super::{Request, Response, solve};
use crate::error::{Error, Result};

/// Answers a request given as a JSON object. A malformed one gets a response with an `error`.
///
/// ```
/// let response = cosetree::solve_json(r#"{"problem": "order", "group": "M11"}"#);
/// assert_eq!(response.order.as_deref(), Some("7920"));
/// ```
pub fn solve_json(json: &str) -> Response {
    parse(json).map_or_else(Response::from, |request| solve(&request))
}

fn parse(json: &str) -> Result<Request> {
    let mut fields: Map<String, Value> = serde_json::from_str(json.trim_start_matches('\u{feff}'))
        .map_err(|error| Error::new(format!("The request is not a JSON object: {error}.")))?;
    fields.iter_mut().for_each(|(name, value)| coerce(name, value));
    serde_path_to_error::deserialize(Value::Object(fields)).map_err(|error| {
        let field = error.path().iter().next().map_or("problem".to_owned(), ToString::to_string);
        let message = match field.as_str() {
            "problem" => format!("The request names no known problem: {}.", error.inner()),
            _ => format!("The field `{field}` cannot be read: {}.", error.inner()),
        };
        Error::new(message).in_field(&field)
    })
}

/// Lets a number or a list stand for its text, and a seed be quoted.
fn coerce(name: &str, value: &mut Value) {
    match (name, &*value) {
        ("problem", Value::String(text)) => *value = text.trim().to_lowercase().into(),
        ("seed", Value::String(text)) => {
            *value = text.parse::<u64>().map_or(value.clone(), Value::from)
        }
        ("seed" | "all" | "confirm" | "strategy" | "lifting", _) => {}
        (_, Value::Number(_) | Value::Array(_)) => *value = value.to_string().into(),
        _ => {}
    }
}
