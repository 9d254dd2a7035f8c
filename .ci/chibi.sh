# Source this to put Chibi Scheme on the PATH. It is built from ../shared/ports/chibi the first time,
# and kept until the dependencies are installed again. Without that folder, nothing changes.
if [ -d ../shared/ports/chibi ]; then
  chibi="${CHIBI_BUILD:-$PWD/node_modules/.cache/chibi}"
  if [ ! -x "$chibi/chibi-scheme" ]; then
    rm -rf "$chibi.partial" && mkdir -p "$chibi.partial"
    cp -R ../shared/ports/chibi/. "$chibi.partial" && chmod -R u+w "$chibi.partial"
    make -C "$chibi.partial" -j2 >"$chibi.log" 2>&1 || { tail -20 "$chibi.log" && exit 1; }
    mv "$chibi.partial" "$chibi"
  fi
  export PATH="$chibi:$PATH" CHIBI_MODULE_PATH="$chibi/lib"
  export LD_LIBRARY_PATH="$chibi${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
fi
