import { quoteWord } from "../../../terminal/shell/quote.js";
import { requestOfLine } from "./posix-line.js";
import type { CompletionShell } from "./shell.js";

export const zsh: CompletionShell = {
  script: (name, id) => `#compdef ${quoteWord(name) === name ? name : id}
# Tab completion for zsh, written by sigline.
_sigline_${id}() {
  local program=\${(Q)words[1]} typed="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX"
  local reply_line paths result=1
  local -a fields whole partial
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  for reply_line in "\${(@f)$("$program" --completion zsh -- "$typed" 2>/dev/null </dev/null)}"; do
    fields=("\${(@ps:\\t:)reply_line}")
    case $fields[1] in
      word) whole+=("$fields[2]\${fields[3]:+:$fields[3]}") ;;
      part) partial+=("$fields[2]\${fields[3]:+:$fields[3]}") ;;
      file | dir) paths=$fields[1] ;;
    esac
  done
  (( $#whole + $#partial )) && _describe -V completion whole -- partial -S '' && result=0
  if [[ -n $paths ]]; then
    compset -P 1 '--[^=]##='
    if [[ $paths == dir ]]; then _files -/ && result=0; else _files && result=0; fi
  fi
  return result
}
compdef _sigline_${id} ${quoteWord(name)}
# From a file in $fpath, this text is itself the first completion.
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then _sigline_${id} "$@"; fi
`,

  // For _describe, a colon starts the description.
  request: ([line = ""], home) => ({
    ...requestOfLine(line, home),
    textOf: (value) => value.replace(/[\\:]/g, "\\$&"),
  }),
};
