# shellcheck shell=bash
# Finds the system packages that the checks need. Root gets them installed; anyone else is told their names.

missing_packages=()

require_command() {
    command -v "$1" >/dev/null || missing_packages+=("$2")
}

require_library() {
    [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p) == *"$1"* ]] || missing_packages+=("$2")
}

require_latex_packages() {
    require_command pdflatex texlive-latex-base
    kpsewhich fontspec.sty >/dev/null 2>&1 || missing_packages+=(texlive-latex-recommended)
    kpsewhich luaotfload.sty >/dev/null 2>&1 || missing_packages+=(texlive-luatex)
    [[ -n $(fc-list 'WenQuanYi Micro Hei' 2>/dev/null) ]] || missing_packages+=(fontconfig fonts-wqy-microhei)
}

require_workbench_packages() {
    require_command xvfb-run xvfb
    require_command xauth xauth
    require_library libgtk-3.so.0 libgtk-3-0
    require_library libwebkit2gtk-4. libwebkit2gtk-4.1-0
    [[ -n $(fc-list 2>/dev/null) ]] || missing_packages+=(fontconfig fonts-dejavu-core)
}

install_missing_packages() {
    ((${#missing_packages[@]})) || return 0
    if ((EUID != 0)) || ! command -v apt-get >/dev/null; then
        fail "system packages are missing. On Debian and Ubuntu: sudo apt-get install ${missing_packages[*]}"
    fi
    echo "${0##*/}: installing ${missing_packages[*]}" >&2
    { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing_packages[@]}"; } >&2 ||
        fail "could not install ${missing_packages[*]}"
}
