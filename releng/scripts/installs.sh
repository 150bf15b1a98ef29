# shellcheck shell=bash
# Builds the command line ("cli"), the same with Spark ("spark") or the workbench ("ide") into a folder named for a
# checksum of its sources.
# A finished folder never changes, so a rebuild cannot disturb a run.

: "${root:?}" "${java:?}"
installs=$root/target/installs
cli_main=org.hubsmith.cli.Main
cli_options=("@$root/releng/scripts/cli.options")

# Prints the folder of an up-to-date install, building it if there is none.
current_install() {
    local kind=$1 install
    install=$installs/$kind-$(fingerprint "$kind")
    while [[ ! -e $install/complete ]]; do
        (build_install "$kind" "$install") >&2 </dev/null || exit
        install=$installs/$kind-$(fingerprint "$kind")
    done
    echo "$install"
}

# The class-data archive is valid for one JVM and one path, so both count as sources.
fingerprint() (
    cd "$root" || exit
    shopt -s nullglob
    inputs=(pom.xml .mvn releng/scripts releng/ant bundles/*/pom.xml bundles/*/*.bnd bundles/*/src/main bundles/*/model*)
    [[ $1 != ide ]] || inputs=(pom.xml .mvn README.md docs bundles examples features releng targetplatform)
    {
        echo "$root"
        ls -Li "$java"
        find "${inputs[@]}" \( -name target -o -name '*-gen' -o -path 'examples/*results' -o -path '*/src/test' \) -prune -o -type f -exec cksum {} + |
            LC_ALL=C sort
    } | cksum | tr ' ' -
)

build_install() {
    local kind=$1 install=$2
    mkdir -p "$installs" || exit
    exec 9>"$installs/lock"
    lock_descriptor_9 || exit
    [[ ! -e $install/complete ]] || return 0
    echo "hubsmith: building, because the sources are new or have changed (the first build takes a few minutes)"
    rm -rf "$install"
    if ! "build_$kind" "$install" >"$installs/build.log" 2>&1 9>&-; then
        rm -rf "$install"
        grep -v '^\[WARNING\]' "$installs/build.log" | head -n 40 || true
        fail "the build failed; its whole log is $installs/build.log"
    fi
    # Sources that changed during the build may be only partly in it.
    [[ $install == "$installs/$kind-$(fingerprint "$kind")" ]] || return 0
    touch "$install/complete" || exit
    remove_old_installs "$kind"
}

lock_descriptor_9() {
    if command -v flock >/dev/null; then
        flock -n 9 || { echo "hubsmith: waiting for another build" && flock 9; }
    else
        perl -e 'open(my $lock, ">&=9") or die; flock($lock, 2) or die'
    fi
}

# The newest three stay, since a long run may still be using an earlier one.
remove_old_installs() {
    local old
    # shellcheck disable=SC2012 # The names are our own, and find cannot sort by time.
    (cd "$installs" && ls -dt "$1"-* | tail -n +4) | while read -r old; do rm -rf "${installs:?}/$old"; done
}

build_cli() {
    gather_jars "$1" cli launcher.lib && archive_classes "$1" run
}

build_spark() {
    gather_jars "$1" spark launcher.spark && archive_classes "$1" evaluate --samples 2 --spark 'local[1]'
}

# The property tells the bundle's POM where to put its class path.
gather_jars() {
    local install=$1 bundle=$2 property=$3
    "$root/build" -B -q -Dheadless -Dmaven.test.skip "-D$property=$install/lib" \
        -pl "bundles/org.hubsmith.$bundle" -am package &&
        "$java" "$root/releng/scripts/Unsign.java" "$install/lib"
}

# A real run with an empty cache shows the JVM which classes to archive. Without an archive it only starts slower.
archive_classes() {
    local install=$1
    shift
    XDG_CACHE_HOME=$install/trial "$java" "${cli_options[@]}" "-XX:ArchiveClassesAtExit=$install/classes.jsa" \
        -cp "$install/lib/*" "$cli_main" "$@" "$root/examples/first-hub.hub" --out "$install/trial/results" || true
    rm -rf "$install/trial"
}

build_ide() {
    local install=$1 products=$root/releng/org.hubsmith.product/target/products/hubsmith product
    case $OSTYPE-$(uname -m) in
        linux*-x86_64) product=linux/gtk/x86_64 ;;
        darwin*-arm64) product=macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
        msys*-x86_64 | cygwin*-x86_64) product=win32/win32/x86_64 ;;
        *) echo "The workbench is not built for $OSTYPE on $(uname -m)." && return 1 ;;
    esac
    "$root/build" -B -q -DskipTests -DskipArchives -pl '!bundles/org.hubsmith.spark,!releng/org.hubsmith.distribution' package &&
        cp -R "$products/$product" "$install"
}
