//! Finds names by their right spelling or a slightly wrong one, without going through them all.
//!
//! A name is a path through a tree whose branches are words. A search looks up the few known words
//! that each of its own could be a slip for, and follows only those branches.

use std::collections::{BTreeSet, HashMap};
use std::iter;

use super::edit;
use super::name::Name;
use super::slip::{self, Context, Role};

/// Stands for all spellings with one [key](Name::key).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct NameId(usize);

impl NameId {
    /// Of a name that the index lacks.
    pub(super) const UNKNOWN: Self = Self(usize::MAX);
}

type WordId = usize;
type NodeId = usize;

const ROOT: NodeId = 0;

/// A name is known without its "The", so there is no branch for these to be a slip for.
const SLIPS_FOR_THE: &[&str] = &["teh", "hte", "th", "tha", "thee", "thhe", "tthe", "thr", "thw"];

#[derive(Clone, Debug, Default)]
pub(super) struct NameIndex {
    by_key: HashMap<String, NameId>,
    vocabulary: Vocabulary,
    branches: HashMap<(NodeId, WordId), NodeId>,
    ends: HashMap<NodeId, NameId>,
}

impl NameIndex {
    pub(super) fn insert(&mut self, name: &Name) -> NameId {
        let unused = NameId(self.by_key.len());
        let id = *self.by_key.entry(name.key()).or_insert(unused);
        let mut node = ROOT;
        for word in &name.words {
            let unused = self.branches.len() + 1;
            node = *self.branches.entry((node, self.vocabulary.insert(word))).or_insert(unused);
        }
        self.ends.insert(node, id);
        id
    }

    pub(super) fn exact(&self, name: &Name) -> Option<NameId> {
        self.by_key.get(&name.key()).copied()
    }

    /// The names with the same words in the same order, but for a slip in one or two.
    pub(super) fn similar(&self, name: &Name, role: Role) -> Vec<NameId> {
        let letters = name.words.iter().map(|word| word.chars().count()).sum();
        let context = Context { role, words: name.words.len(), letters };
        // Each node reached so far, and the slips that it took to get there.
        let mut reached = vec![(ROOT, 0)];
        for (at, word) in name.words.iter().enumerate() {
            let exact = self.vocabulary.ids.get(word).map(|&id| (id, 0));
            let near = self.vocabulary.slips_for(word, context).into_iter().map(|id| (id, 1));
            let readings: Vec<_> = near.chain(exact).collect();
            let onward = |&(node, slips): &(NodeId, usize)| {
                let allowed = readings.iter().filter(move |r| slips + r.1 <= context.allowance());
                allowed.filter_map(move |&(word, cost)| {
                    Some((*self.branches.get(&(node, word))?, slips + cost))
                })
            };
            reached = reached.iter().flat_map(onward).collect();
            if at == 0 && SLIPS_FOR_THE.contains(&word.as_str()) {
                reached.push((ROOT, 1));
            }
            if reached.is_empty() {
                break;
            }
        }
        let names = reached.iter().filter_map(|(node, _)| self.ends.get(node).copied());
        names.collect::<BTreeSet<_>>().into_iter().collect()
    }
}

/// Every word that a name has.
#[derive(Clone, Debug, Default)]
struct Vocabulary {
    ids: HashMap<String, WordId>,
    spellings: Vec<Box<[char]>>,
    /// For each trace, the last link of the chain of words that have it.
    by_trace: HashMap<u64, usize>,
    /// A word, and the link before. Most chains have one link, so a `Vec` each would be wasteful.
    links: Vec<(WordId, Option<usize>)>,
}

impl Vocabulary {
    fn insert(&mut self, word: &str) -> WordId {
        if let Some(&id) = self.ids.get(word) {
            return id;
        }
        let (id, letters) = (self.spellings.len(), word.chars().collect::<Box<_>>());
        for trace in traces(&letters) {
            let before = self.by_trace.insert(trace, self.links.len());
            self.links.push((id, before));
        }
        self.ids.insert(word.into(), id);
        self.spellings.push(letters);
        id
    }

    fn slips_for(&self, word: &str, context: Context) -> Vec<WordId> {
        // The catalog's own titles are a dictionary of the user's languages.
        if context.is_short_title() && self.ids.contains_key(word) {
            return Vec::new();
        }
        let letters: Vec<_> = word.chars().collect();
        let link = |at: Option<usize>| at.map(|at| self.links[at]);
        let chain = |trace| {
            iter::successors(link(self.by_trace.get(&trace).copied()), |&(_, before)| link(before))
        };
        let mut ids: Vec<_> =
            traces(&letters).into_iter().flat_map(chain).map(|(id, _)| id).collect();
        ids.sort_unstable();
        ids.dedup();
        ids.retain(|&id| {
            let known = &*self.spellings[id];
            known != letters && slip::is_slip(&letters, known, context)
        });
        ids
    }
}

/// Hashes of the word as it is, as it sounds, and without each letter in turn. Two words that
/// are one slip apart have one of these in common.
fn traces(word: &[char]) -> Vec<u64> {
    if !slip::can_be_misspelled(word) {
        return Vec::new();
    }
    // A collision only costs a comparison.
    let mix = |hash: u64, &letter: &char| (hash ^ u64::from(letter)).wrapping_mul(0x100_0000_01b3);
    let hash = |head: &[char], tail: &[char]| head.iter().chain(tail).fold(u64::MAX, mix);
    let shortened = (0..word.len()).map(|at| hash(&word[..at], &word[at + 1..]));
    shortened.chain([hash(word, &[]), hash(&edit::sound(word), &[])]).collect()
}
