#![no_main]

use listform_core::chrono::Datelike;
use listform_core::{IsoDate, Rfc822Date};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let instant = IsoDate::from(text).to_datetime();
    if let Some(instant) = instant.filter(|instant| (1..9999).contains(&instant.year())) {
        assert_eq!(IsoDate::from(instant).to_datetime(), Some(instant));
        let whole_seconds = Rfc822Date::from(instant).to_datetime().map(|same| same.timestamp());
        assert_eq!(whole_seconds, Some(instant.timestamp()));
    }
    // The exact grammars are behind each format's `check`.
    let text = text.replace(['<', '&', '"'], "");
    for (format, document) in [
        ("opml", format!("<opml><head><dateCreated>{text}</dateCreated></head><body/></opml>")),
        ("xspf", format!("<playlist><date>{text}</date><trackList/></playlist>")),
        ("xbel", format!("<xbel added=\"{text}\"/>")),
    ] {
        listform_fuzz::exercise(format, document.as_bytes());
    }
});
