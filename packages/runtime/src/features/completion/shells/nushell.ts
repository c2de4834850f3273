import { type CompletionShell, withHome } from "./shell.js";

export const nushell: CompletionShell = {
  // An `extern` would change how Nushell parses the CLI's arguments, so this wraps the user's external completer.
  script: (name) => `# Tab completion for Nushell, written by sigline.
$env.config.completions.external.completer = do {
    let others = $env.config.completions.external.completer?
    let quoted = {|text| if $text =~ '^[\\w@%+=:,./-]+$' { $text } else { $text | to json } }
    let paths = {|kind, typed|
        let folder = if $typed.folder starts-with '~/' { ($typed.folder | path expand --no-symlink) + '/' } else { $typed.folder }
        try { ls --all --short-names ($folder + '.') | get name } catch { [] }
        | where {|name| $name starts-with $typed.start and ($typed.start != '' or $name !~ '^\\.') }
        | each {|name| $folder + $name + (if ($folder + $name | path expand | path type) == dir { '/' } else { '' }) }
        | where $kind == file or $it ends-with '/'
        | each {|path| { value: (do $quoted ($typed.lead + $path)) } }
    }
    let offer = {|program, spans|
        let program = if $program starts-with '~' { $program | path expand --no-symlink } else { $program }
        let reply = try { '' | ^$program --completion nushell -- ($spans | to json) | complete | get stdout } catch { '' }
        let rows = $reply | lines | each { split row (char tab) }
        let words = $rows | where {|row| $row.0 in [word part] } | each {|row|
            { value: ((do $quoted $row.1) + (if $row.0 == word { ' ' } else { '' })), description: $row.2? }
        }
        let kind = $rows | each { first } | where $it in [file dir] | get 0?
        let typed = $spans | last | str replace --all --regex "[\\"'\`]" ''
            | parse --regex '^(?<lead>(?:--[^=]+=)?)(?<folder>(?:.*/)?)(?<start>.*)' | first
        if $kind == null { $words } else { $words | append (do $paths $kind $typed) }
    }
    {|spans|
        let program = $spans.0 | str trim --left --char '^'
        if ($program | path basename) == ${JSON.stringify(name)} {
            do $offer $program ($spans | skip 1)
        } else if $others != null {
            do $others $spans
        }
    }
}
`,

  request([packed = "[]"], home) {
    const spans: string[] = JSON.parse(packed);
    const before = spans.slice(0, -1).map((span) => (span.startsWith("~") ? withHome(span, home) : unquoted(span)));
    return { before, prefix: unquoted(spans.at(-1) ?? "") };
  },
};

/** Only double quotes have escapes. The last quote may be unclosed. */
function unquoted(span: string): string {
  return span.replace(
    /"((?:\\.?|[^\\"])*)"?|'([^']*)'?|`([^`]*)`?/gs,
    (_, double?: string, single?: string, tick?: string) => double?.replace(/\\(.)/gs, "$1") ?? single ?? tick ?? "",
  );
}
