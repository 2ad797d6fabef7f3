# Completion for bash: source this file. The command is asked, so it follows what is enabled.

_spectrace() {
  local program=${1/#\~\//$HOME/} word rest words=()
  # Bash makes three words of --option=value.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ $word == = ]] || words+=("$word")
  done
  [[ ${COMP_WORDS[COMP_CWORD]} != = ]] || set -- "$1" ''
  COMPREPLY=()
  while IFS=$'\t' read -r word rest; do
    COMPREPLY+=("$word")
  done < <("$program" --complete "${words[@]}" "$2" 2>/dev/null)
}

# With no answer, file names are offered.
complete -o default -F _spectrace spectrace
