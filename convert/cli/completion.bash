# bash completion for gpdconv

# Offers the features in INPUT, or with FEATURE its options: _gpdconv_names PREFIX INPUT [FEATURE]
_gpdconv_names() {
  local name input=${2/#\~\//$HOME/}
  while IFS= read -r name; do
    # A name comes from the driver, so the shell must not expand it.
    [[ $name == "$1"* && $name != \** ]] && COMPREPLY+=("$(printf %q "$name")")
  done < <(gpdconv query "$input" ${3:+"$3" --attribute Options} 2>/dev/null)
}

_gpdconv_words() { mapfile -t COMPREPLY < <(compgen -W "$1" -- "$2"); }

_gpdconv_paths() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "$1" -- "$2")
}

_gpdconv() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command=${COMP_WORDS[1]} operands=() i
  local flags='--set --installed --model --locale -I -D --mappings --filter --patch -h --help'
  flags+=' --printer-language --describe-all --languages --paper-names'
  local -r device=' --device --snmp --community' batch=' --report --strict -j --jobs'
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    _gpdconv_words 'convert check show query detect install --help --version' "$current"
    return
  fi
  case $command in
    convert) flags+=" -o --output --to -v --verbose$batch$device" ;;
    check) flags+=$batch ;;
    show) flags+=$device ;;
    detect) flags+=" --report$device" ;;
    install) flags+=" --name --no-detect --share --test-page --replace --dry-run$device" ;;
    query) flags+=' --attribute --global' ;;
  esac
  for ((i = 2; i < COMP_CWORD; i++)); do
    case ${COMP_WORDS[i]} in
      --strict | --global | -h | --help | -v | --verbose | --describe-all) ;;
      --no-detect | --share | --test-page | --replace | --dry-run) ;;
      -* | = | :) [[ ${COMP_WORDS[i + 1]} == = ]] || ((i++)) ;;
      *) operands+=("${COMP_WORDS[i]}") ;;
    esac
  done

  case $previous in
    -o | --output | -I) _gpdconv_paths -d "$current" ;;
    --report | --mappings | --patch) _gpdconv_paths -f "$current" ;;
    --printer-language) _gpdconv_words 'escpos pclxl labelwriter halftone none' "$current" ;;
    --paper-names) _gpdconv_words 'standard points' "$current" ;;
    --languages) _gpdconv_words 'none' "$current" ;;
    --to) _gpdconv_words 'ppd ipp json ppd,ipp ppd,ipp,json' "$current" ;;
    --set | --installed) ((${#operands[@]})) && _gpdconv_names "$current" "${operands[0]}" ;;
    --attribute)
      ((${#operands[@]})) || return
      ((${#operands[@]} > 1)) || operands+=(--global)
      _gpdconv_words "$(gpdconv query "${operands[@]}" 2>/dev/null | grep -o '^[[:alnum:]_-]*')" "$current"
      ;;
    --model | --locale | --filter | -D | -j | --jobs | --device | --snmp | --community | --name | = | :) ;;
    *)
      if [[ $current == -* ]]; then
        _gpdconv_words "$flags" "$current"
      elif [[ $command != query || ${#operands[@]} == 0 ]]; then
        _gpdconv_paths -f "$current"
      elif ((${#operands[@]} <= 2)); then
        _gpdconv_names "$current" "${operands[@]}"
      fi
      ;;
  esac
  return 0
}

complete -F _gpdconv gpdconv
