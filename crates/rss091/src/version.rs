//! What depends on a feed's `version`.

pub(crate) const OWN: &str = "0.91";

pub(crate) fn is_own(version: Option<&str>) -> bool {
    version.is_some_and(|version| version.trim() == OWN)
}

/// Whether it is one of UserLand's sequels.
pub(crate) fn is_later(version: Option<&str>) -> bool {
    let version = version.unwrap_or_default().trim();
    matches!(version, "0.92" | "0.93" | "0.94" | "2") || version.starts_with("2.")
}

pub(crate) fn text_input_name(version: Option<&str>) -> &'static str {
    if is_later(version) { "textInput" } else { "textinput" }
}
