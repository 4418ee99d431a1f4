//! Says where two JSON values differ.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde_json::Value;

/// One line for each difference; empty if there is none. A member that is absent counts as `null`,
/// `[]` or an object of such, so that a case need only spell out what is there.
pub fn between(expected: &Value, found: &Value) -> String {
    let mut lines = String::new();
    compare(Some(expected), Some(found), "", &mut lines);
    lines
}

fn compare(expected: Option<&Value>, found: Option<&Value>, path: &str, lines: &mut String) {
    match (expected, found) {
        (Some(Value::Object(expected)), Some(Value::Object(found))) => {
            for key in expected.keys().chain(found.keys()).collect::<BTreeSet<_>>() {
                let (expected, found) = (expected.get(key), found.get(key));
                if expected.is_some() || !found.is_some_and(is_blank) {
                    compare(expected, found, &format!("{path}.{key}"), lines);
                }
            }
        }
        (Some(Value::Array(expected)), Some(Value::Array(found))) => {
            for index in 0..expected.len().max(found.len()) {
                compare(expected.get(index), found.get(index), &format!("{path}[{index}]"), lines);
            }
        }
        _ if expected == found => {}
        _ => {
            let show = |value: Option<&Value>| value.map_or("nothing".into(), Value::to_string);
            let _infallible =
                writeln!(lines, "  {path}: expected {}, found {}", show(expected), show(found));
        }
    }
}

fn is_blank(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::Array(items) => items.is_empty(),
        Value::Object(members) => members.values().all(is_blank),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn blanks_may_be_left_out_but_nothing_else() {
        let found = json!({"a": null, "b": {"c": []}, "d": "", "e": [{}, 2]});
        assert_eq!(between(&json!({"d": "", "e": [{}, 2]}), &found), "");
        assert_eq!(
            between(&json!({"a": [], "e": [{}]}), &found),
            "  .a: expected [], found null\n  .d: expected nothing, found \"\"\n  .e[1]: expected nothing, found 2\n"
        );
    }
}
