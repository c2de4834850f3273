import { type CompletionShell, withHome } from "./shell.js";

export const fish: CompletionShell = {
  script: (name, id) => `# Tab completion for fish, written by sigline.
function __sigline_${id}
    set -l words (commandline --tokenize --current-process --cut-at-cursor)
    set -l token (commandline --current-token --cut-at-cursor)
    set -l program (string replace --regex -- '^~/' "$HOME/" $words[1])
    set -e words[1]
    type -q -- $program; or return
    set -l prefix (string unescape -- "$token")
    for line in ($program --completion fish -- $words "$prefix" 2>/dev/null </dev/null)
        set -l fields (string split -- \\t $line)
        switch $fields[1]
            case word part
                printf '%s\\t%s\\n' $fields[2] "$fields[3]"
            case file
                # For a command that it does not know, fish offers files.
                complete --do-complete "__sigline_paths $token"
            case dir
                complete --do-complete "__sigline_paths $token" | string match --entire --regex -- '/(?:\\t|$)'
        end
    end
end
complete --command ${quoted(name)} --erase
complete --command ${quoted(name)} --no-files --keep-order --arguments '(__sigline_${id})'
`,

  request: (words, home) => ({
    before: words.slice(0, -1).map((word) => withHome(word, home)),
    prefix: words.at(-1) ?? "",
  }),
};

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}
