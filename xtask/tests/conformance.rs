//! The corpus passes, and its runner can fail.

use std::fs;

use rstest::rstest;
use xtask::conformance::{Selection, run};

#[test]
fn the_whole_corpus_passes() {
    let results = run(&Selection::default()).unwrap();
    results.verdict().unwrap_or_else(|error| panic!("{results}{error}"));
}

#[test]
fn an_empty_run_fails() {
    let selection = Selection { filter: Some("no such case".into()), ..Selection::default() };
    assert_eq!(run(&selection).unwrap().verdict().unwrap_err().to_string(), "no case ran");
}

const VALID: &str = "<opml version='1.0'><head/><body><outline/></body></opml>";
const INVALID: &str = "<opml><head/><body><outline/></body></opml>";

#[rstest]
#[case(
    "valid",
    VALID,
    r#""model": {"version": "2.0", "body": [{}]}"#,
    r#".version: expected "2.0""#
)]
#[case("valid", VALID, r#""lossy": false"#, "it needs a model")]
#[case("valid", VALID, r#""modle": {}"#, "unknown field")]
#[case("valid", INVALID, r#""model": {"body": [{}]}"#, "opml/missing-version")]
#[case("invalid", VALID, r#""diagnostics": []"#, "must have an error")]
#[case(
    "invalid",
    INVALID,
    r#""diagnostics": [{"code": "opml/missing-version", "line": 2}]"#,
    "but reports"
)]
#[case("invalid", INVALID, r#""refused": "version""#, "should refuse")]
#[case("repaired", INVALID, r#""model": {"body": [{}]}"#, "must have a repair")]
fn a_wrong_expectation_fails(
    #[case] group: &str,
    #[case] input: &str,
    #[case] json: &str,
    #[case] said: &str,
) {
    let corpus = tempfile::tempdir().unwrap();
    let folder = corpus.path().join("opml").join(group);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("case.opml"), input).unwrap();
    fs::write(folder.join("case.json"), format!(r#"{{"section": "any", {json}}}"#)).unwrap();

    let results =
        run(&Selection { corpus: Some(corpus.path().into()), ..Selection::default() }).unwrap();
    assert!(results.verdict().is_err());
    assert!(results.to_string().contains(said), "{results}");
}
