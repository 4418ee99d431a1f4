//! A depth-first walk of any tree, without recursion.

use std::sync::Arc;

/// Where a walk is.
#[derive(Debug)]
pub struct Step<'a, T> {
    pub node: &'a T,
    /// How many ancestors the node has.
    pub depth: usize,
    /// How many nodes come before it.
    pub index: usize,
    /// Shared with the node's siblings, so that a step costs the same at any depth.
    parent: Option<Arc<Self>>,
}

impl<T> Step<'_, T> {
    /// The steps at the node's ancestors, nearest first.
    pub fn ancestors(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(self.parent.as_deref(), |step| step.parent.as_deref())
    }
}

impl<T> Clone for Step<'_, T> {
    fn clone(&self) -> Self {
        Self { parent: self.parent.clone(), ..*self }
    }
}

impl<T> Drop for Step<'_, T> {
    /// Left to itself, a long line of ancestors would drop by recursion.
    fn drop(&mut self) {
        while let Some(mut parent) = self.parent.take().and_then(Arc::into_inner) {
            self.parent = parent.parent.take();
        }
    }
}

/// Every node in document order, each before its children.
pub fn depth_first<T>(top: &[T], children: fn(&T) -> &[T]) -> impl Iterator<Item = Step<'_, T>> {
    let mut levels = vec![(top.iter(), None)];
    let mut indices = 0..;
    std::iter::from_fn(move || {
        loop {
            let (siblings, parent) = levels.last_mut()?;
            let Some(node) = siblings.next() else {
                levels.pop();
                continue;
            };
            let (parent, index) = (parent.clone(), indices.next()?);
            let step = Step { node, depth: levels.len() - 1, index, parent };
            if !children(node).is_empty() {
                levels.push((children(node).iter(), Some(Arc::new(step.clone()))));
            }
            return Some(step);
        }
    })
}
