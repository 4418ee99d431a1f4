//! Makes the packages, and tries them outside the checkout as a user would get them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::metadata::Package;
use crate::cargo::{Run, cargo};
use crate::workspace_root;

const REQUIRED: [&str; 3] = ["README.md", "LICENSE-MIT", "LICENSE-APACHE"];

pub(super) fn check(published: &[Package]) -> Result<()> {
    // A new folder each time: cargo would reuse an earlier package of the same version.
    let folder = tempfile::tempdir()?;
    let outside = Outside(folder.path());
    // Cargo works out the order, and builds each package against the others' packages.
    let mut package = cargo("package --quiet --workspace --exclude xtask --allow-dirty");
    package.env("CARGO_TARGET_DIR", outside.target()).run()?;

    outside.unpack(published)?;
    for package in published {
        let unpacked = outside.unpacked(package);
        for file in REQUIRED {
            ensure!(unpacked.join(file).is_file(), "the package `{}` lacks {file}", package.name);
        }
        eprintln!("Testing the package `{}`", package.name);
        outside.cargo("test --quiet", &unpacked).run()?;
        if package.is_library() {
            outside.run_consumer(package)?;
        }
    }
    Ok(())
}

/// A folder outside the checkout in which our packages stand in for crates.io's.
struct Outside<'p>(&'p Path);

impl Outside<'_> {
    fn target(&self) -> PathBuf {
        self.0.join("target")
    }

    fn unpacked(&self, package: &Package) -> PathBuf {
        self.0.join(format!("{}-{}", package.name, package.version))
    }

    fn cargo(&self, words: &str, folder: &Path) -> Command {
        let mut command = cargo(words);
        command.current_dir(folder).env("CARGO_TARGET_DIR", self.target());
        command
    }

    /// Cargo has unpacked each package to verify it.
    fn unpack(&self, published: &[Package]) -> Result<()> {
        for package in published {
            let name = format!("package/{}-{}", package.name, package.version);
            fs::rename(self.target().join(name), self.unpacked(package))?;
        }
        for package in published {
            self.patch(&self.unpacked(package), &package.name, published)?;
        }
        published
            .iter()
            .filter(|package| package.is_library())
            .try_for_each(|package| self.patch(&self.consumer(package), "", published))
    }

    fn patch(&self, folder: &Path, own_name: &str, published: &[Package]) -> Result<()> {
        let mut config = String::from("[patch.crates-io]\n");
        for package in
            published.iter().filter(|package| package.is_library() && package.name != own_name)
        {
            config += &format!("{} = {{ path = {:?} }}\n", package.name, self.unpacked(package));
        }
        fs::create_dir_all(folder.join(".cargo"))?;
        fs::write(folder.join(".cargo/config.toml"), config)?;
        // A package's own lock file names the others by checksums that no registry has yet.
        fs::copy(workspace_root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(())
    }

    fn consumer(&self, package: &Package) -> PathBuf {
        self.0.join(format!("uses-{}", package.name))
    }

    /// Builds and runs a program whose only dependency is this package.
    fn run_consumer(&self, package: &Package) -> Result<()> {
        let Package { name, version, .. } = package;
        let source = workspace_root().join(format!("xtask/examples/uses-{name}.rs"));
        let folder = self.consumer(package);
        fs::create_dir_all(folder.join("src"))?;
        fs::copy(&source, folder.join("src/main.rs"))
            .with_context(|| source.display().to_string())?;
        let manifest = format!(
            "[package]\nname = \"uses-{name}\"\nedition = \"2024\"\n\n[dependencies]\n{name} = \"{version}\"\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        eprintln!("Running a program that depends on `{name}` alone");
        self.cargo("run --quiet", &folder).run()
    }
}
