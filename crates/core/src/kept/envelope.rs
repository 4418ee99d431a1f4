use super::Node;

/// What surrounds a document's content in its file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Envelope {
    /// The document type declaration, unless it is the one that the format always writes.
    pub doctype: Option<Doctype>,
    /// The root element's namespace, unless it is the one that the format always writes.
    pub namespace: Option<String>,
    /// Comments and processing instructions before the root element.
    pub before: Vec<Node>,
    /// Comments and processing instructions after the root element.
    pub after: Vec<Node>,
}

/// A document type declaration. The DTD that it names is never loaded.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Doctype {
    /// The name of the root element.
    pub name: String,
    /// The identifier after `PUBLIC`, with its white space collapsed.
    pub public_id: Option<String>,
    /// The address of the DTD.
    pub system_id: Option<String>,
    /// The declarations between `[` and `]`, as written.
    pub internal_subset: Option<String>,
}

impl Doctype {
    /// A declaration that names only the root element.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}
