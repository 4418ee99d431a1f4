use std::fmt;
use std::ops::Deref;

use super::Extra;
use crate::value::{Number, Uri};

/// One value of a field that may be repeated. Its element's attributes and comments travel with
/// it when the list is edited. It dereferences to the value, and is made from one with `into()`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(deny_unknown_fields))]
#[non_exhaustive]
pub struct Listed<T> {
    /// The element's text.
    pub value: T,
    /// Anything else that the element held.
    #[cfg_attr(feature = "serde", serde(default))]
    pub extra: Extra,
}

impl<T> Deref for Listed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: fmt::Display> fmt::Display for Listed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<T> From<T> for Listed<T> {
    fn from(value: T) -> Self {
        Self { value, extra: Extra::default() }
    }
}

macro_rules! listed_from_str {
    ($($value:ty),+) => {$(
        impl From<&str> for Listed<$value> {
            fn from(text: &str) -> Self {
                <$value>::from(text).into()
            }
        }
    )+};
}

listed_from_str!(String, Uri, Number);
