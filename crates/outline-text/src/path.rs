//! Names places by path, for documents that have no file.

use std::fmt;

/// Follows the headers and items of a document in order, and shows as `/section[2]/item[1]`.
#[derive(Default)]
pub(crate) struct Path {
    section: usize,
    items: Vec<usize>,
}

impl Path {
    pub(crate) fn next_section(&mut self) {
        self.section += 1;
        self.items.clear();
    }

    pub(crate) fn next_item(&mut self, depth: usize) {
        self.items.resize(depth + 1, 0);
        self.items[depth] += 1;
    }

    /// Returns to what holds the items at `depth`.
    pub(crate) fn back_to(&mut self, depth: usize) {
        self.items.truncate(depth);
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.section {
            0 if self.items.is_empty() => f.write_str("/")?,
            0 => {}
            number => write!(f, "/section[{number}]")?,
        }
        self.items.iter().try_for_each(|number| write!(f, "/item[{number}]"))
    }
}
