# Completion of mirante for bash and zsh. Load it with: eval "$(mirante completion)"
# Names of files are left to the shell's own completion, which quotes them. No text here is expanded twice.

# Sets "choices" to the flags of a command.
_mirante_flags() {
  case $1 in
#FLAGS
  esac
}

# Sets "choices" to the words that may follow a command and a flag. Fails if the flag takes no value.
_mirante_values() {
  case "$1 $2" in
#VALUES
    *) return 1 ;;
  esac
}

# Sets "choices" for the last of the words that it is given. With none, a file is wanted.
_mirante_choose() {
  local name= before= word
  shift
  while [ $# -gt 1 ]; do
    word=$1
    shift
    if [ -z "$name" ] && [ "$before" != --plugins ]; then
      case $word in -* | = | help) ;; *) name=$word ;; esac
    fi
    [ "$word" = = ] || before=$word
  done
  choices=()
  if [ -z "$name" ] && [ "$before" = --plugins ] || _mirante_values "$name" "$before"; then
    return
  fi
  case $name:$1 in
    *:-*) _mirante_flags "$name" ;;
    :*) choices=(#COMMANDS) ;;
  esac
}

_complete_mirante() {
  local typed=${COMP_WORDS[COMP_CWORD]} at= choice
  local -a choices
  COMPREPLY=()
  # Bash makes words of = and @, and then replaces the @ along with the word after it.
  case ${COMP_WORDS[COMP_CWORD - 1]} in @) at=@ ;; esac
  case $typed in =) typed= ;; @) typed= at=@ ;; esac
  _mirante_choose "${COMP_WORDS[@]:0:$COMP_CWORD}" "$typed"
  for choice in ${choices[@]+"${choices[@]}"}; do
    case $choice in "$typed"*) COMPREPLY+=("$choice") ;; esac
  done
  if [ ${#COMPREPLY[@]} -gt 0 ]; then
    compopt +o filenames 2>/dev/null
    return 0
  fi
  # Bash offers files itself when there is no reply, and alone knows what its quotes and escapes mean.
  [ -n "$at$typed" ] || return 0
  case $typed in *[!A-Za-z0-9_./-]*) return 0 ;; esac
  while IFS= read -r choice; do
    [ -z "$choice" ] || COMPREPLY+=("$at$choice")
  done <<<"$(compgen -f -- "$typed")"
}

_mirante_zsh() {
  local -a choices flag
  if compset -P 1 '--*='; then
    flag=("${IPREFIX%=}")
  fi
  _mirante_choose "${(@)words[1,CURRENT-1]}" "${flag[@]}" "$PREFIX"
  compadd -a choices || { compset -P 1 @; _files; }
}

if [ -n "${ZSH_VERSION-}" ]; then
  command -v compdef >/dev/null || { autoload -Uz compinit && compinit -i; }
  compdef _mirante_zsh mirante
else
  complete -o default -o filenames -F _complete_mirante mirante
fi
