# The shells, browsers, editor and runtimes that the tests drive.

# Outside the clone, so that the next run finds them.
programs=${SIGLINE_CI_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/sigline-ci}

# These come last on PATH, since code-server brings a Node of its own.
PATH=$PATH:$programs/bin:$programs/code-server/bin:$programs/powershell/bin:$programs/nushell/bin:$programs/bun/bin:$programs/deno/bin

install_from_debian() {
  local name missing=()
  for name in chromium firefox-esr zsh fish tmux mandoc python3 git; do
    command -v "$name" >/dev/null || missing+=("$name")
  done
  /usr/bin/python3 -c "import yaml" 2>/dev/null || missing+=(python3-yaml)
  ((${#missing[@]} > 0)) || return 0
  apt-get update -qq &&
    DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends "${missing[@]}" >/dev/null
}

# Each package gets an environment of its own. The mark is written last, so a broken install is made again.
conda_environment() {
  local folder=$programs/$1 package=$2
  [[ -f $folder/installed && $(<"$folder/installed") == "$package" ]] && return 0
  rm -rf "$folder"
  micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge "$package" &&
    echo "$package" >"$folder/installed"
}

install_from_conda_forge() {
  conda_environment code-server code-server=4.114 &&
    conda_environment powershell powershell=7 &&
    conda_environment nushell nushell &&
    conda_environment node22 nodejs=22 &&
    conda_environment node24 nodejs=24 &&
    conda_environment node26 nodejs=26 &&
    conda_environment bun bun=1 &&
    conda_environment deno deno=2 &&
    mkdir -p "$programs/bin" &&
    ln -sf "$programs/node22/bin/node" "$programs/bin/node22" &&
    ln -sf "$programs/node24/bin/node" "$programs/bin/node24" &&
    ln -sf "$programs/node26/bin/node" "$programs/bin/node26"
}
