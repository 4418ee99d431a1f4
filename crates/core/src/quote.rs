use std::fmt::{self, Write};

const LONGEST: usize = 60;

/// A piece of a document, fit for a message: in backticks, cut short, controls escaped.
pub fn quote(text: &str) -> impl fmt::Display {
    Quoted(text)
}

struct Quoted<'t>(&'t str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        let mut characters = self.0.chars();
        for c in characters.by_ref().take(LONGEST) {
            if c.is_control() { write!(f, "{}", c.escape_default())? } else { f.write_char(c)? }
        }
        f.write_str(if characters.next().is_some() { "…`" } else { "`" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_controls_and_cuts_long_text() {
        assert_eq!(quote("a\x1b[2J\n").to_string(), r"`a\u{1b}[2J\n`");
        assert_eq!(quote(&"é".repeat(61)).to_string(), format!("`{}…`", "é".repeat(60)));
    }
}
