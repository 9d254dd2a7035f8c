#!/usr/bin/env bash
# Installs the last commit as users do: with npm from git, as a pre-commit hook, and as an action.
set -euo pipefail

project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export npm_config_prefer_offline=true npm_config_audit=false npm_config_fund=false

git clone --quiet "$project" "$work/source"
cp -r fixtures/demo/srfi-999 "$work"
cp -r fixtures/demo/srfi-999 "$work/faulty"
sed -i 's|</body>|<p><a href="#nowhere">More</a></p></body>|' "$work/faulty/srfi-999.html"

# Passes on the demo, and fails on the faulty copy with `pattern` in its output.
judges() {
  local pattern=$1 output
  shift
  output=$(cd "$work/srfi-999" && "$@" 2>&1) || { echo "$output" && exit 1; }
  output=$(cd "$work/faulty" && "$@" 2>&1) && { echo "passed a dead link: $output" && exit 1; }
  grep -q "$pattern" <<<"$output" || { echo "$output" && exit 1; }
}

(cd "$work" && npm install --global --prefix "$work/global" "git+file://$work/source")
judges dead-fragment "$work/global/bin/srfidoc" lint
"$work/global/bin/srfidoc" render "$work/srfi-999" --to html --out-dir "$work/site"
echo "npm install --global git+URL works"

for repository in srfi-999 faulty; do
  git -C "$work/$repository" init --quiet
  git -C "$work/$repository" add .
  cat >"$work/$repository/.pre-commit-config.yaml" <<YAML
repos:
  - repo: $work/source
    rev: $(git rev-parse HEAD)
    hooks:
      - id: srfidoc-lint
        # Or pre-commit may download a Node of its own.
        language_version: system
YAML
done
judges dead-fragment env PRE_COMMIT_HOME="$work/pre-commit" pre-commit run --all-files
echo "the pre-commit hook works"

step() { node -p "require('yaml').parse(fs.readFileSync('action.yml', 'utf8')).runs.steps[$1].run"; }
(cd "$work/source" && bash -ec "$(cd "$project" && step 0)")
judges '^::error file=' env GITHUB_ACTION_PATH="$work/source" ARGS=. bash -ec "$(step 1)"
echo "the steps of action.yml work"
