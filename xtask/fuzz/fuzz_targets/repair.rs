#![no_main]

libfuzzer_sys::fuzz_target!(|body: &str| {
    let text = format!("<opml><head/><body><outline text='first'/>{body}</body></opml>");
    let found = listform_fuzz::exercise("opml", text.as_bytes());
    // Only a misuse of namespaces is beyond repair.
    let is_beyond_repair = found.iter().any(|diagnostic| diagnostic.code == "xml/ill-formed");
    assert!(!is_beyond_repair || body.contains("xmlns"), "{found:?}");
});
