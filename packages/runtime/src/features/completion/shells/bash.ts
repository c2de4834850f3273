import { quoteWord } from "../../../terminal/shell/quote.js";
import { scanWords } from "../../../terminal/shell/split.js";
import { requestOfLine } from "./posix-line.js";
import type { CompletionShell } from "./shell.js";

export const bash: CompletionShell = {
  // The script must work in bash 3.2, which macOS still ships, so `compopt` is used only if it exists.
  script: (name, id) => `# Tab completion for bash, written by sigline.
_sigline_${id}() {
  local program=\${COMP_WORDS[0]} line=\${COMP_LINE:0:COMP_POINT} word=\${2-\${COMP_WORDS[COMP_CWORD]}}
  local run='"$program"' definition kind text description
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  # The text of an alias is the user's own code. What is typed or offered is never evaluated.
  definition=$(alias -- "$program" 2>/dev/null) && eval "run=\${definition#*=}"
  local paths= last= can_set=
  COMPREPLY=()
  compopt +o default 2>/dev/null && can_set=1
  while IFS=$'\\t' read -r kind text description; do
    case $kind in
      word | part) COMPREPLY+=("$text"); last=$kind ;;
      file | dir) paths=$kind ;;
    esac
  done < <(eval "$run"' --completion bash -- "$line" "$word"' 2>/dev/null </dev/null)
  if [[ $can_set ]]; then
    [[ $last == part ]] && compopt -o nospace
    [[ $paths == file ]] && compopt -o default
    [[ $paths == dir ]] && compopt -o dirnames
    return 0
  fi
  if [[ $paths == dir && ! $last ]]; then
    while IFS= read -r text; do
      # After an open quote, a name needs no escapes.
      [[ \${line%"$word"} == *[\\"\\'] ]] || printf -v text %q "\${text/#\\~\\//$HOME/}"
      COMPREPLY+=("$text/"); last=part
    done < <(compgen -d -- "$word")
  fi
  # Of two candidates, bash inserts what they share and adds no space. With none, it would offer files.
  [[ $last == part && \${#COMPREPLY[@]} == 1 ]] && COMPREPLY+=("\${COMPREPLY[0]} ")
  [[ ! $last && $paths != file ]] && COMPREPLY=('' ' ')
  return 0
}
complete -o default -F _sigline_${id} -- ${quoteWord(name)}
`,

  // Bash replaces only `replaced`: the text after the word's last "=", ":" or open quote. Bash adds no quoting.
  request([line = "", replaced = ""], home) {
    const head = line.endsWith(replaced) ? line.slice(0, line.length - replaced.length) : line;
    const last = scanWords(head).at(-1);
    const kept = last?.end === head.length ? last : undefined;
    return {
      ...requestOfLine(line, home),
      textOf: (value) => escaped(value.slice(kept?.text.length), kept?.openQuote),
    };
  },
};

function escaped(text: string, openQuote: string | undefined): string {
  if (!openQuote) return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, "\\$&");
  // Inside double quotes "!" always triggers history expansion, so escape it outside the quotes.
  const inside =
    openQuote === "'" ? text.replaceAll("'", "'\\''") : text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"');
  // Readline adds a closing quote unless the text ends with a quote, and treats a leading quote as the opening quote.
  return (inside.startsWith(openQuote) ? openQuote : "") + inside + (inside.endsWith(openQuote) ? openQuote : "");
}
