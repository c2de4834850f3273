import { type CompletionShell, withHome } from "./shell.js";

export const powershell: CompletionShell = {
  script: (name) => `# Tab completion for PowerShell, written by sigline.
Register-ArgumentCompleter -Native -CommandName ${quoted(name)} -ScriptBlock {
    param($wordToComplete, $commandAst, $cursor)
    $textOf = {
        param($element)
        if ($element.Value -is [string]) { $element.Value } else { $element.Extent.Text }
    }
    $elements = @($commandAst.CommandElements | Where-Object { $_.Extent.StartOffset -lt $cursor })
    $words = @($elements | ForEach-Object { & $textOf $_ })
    if ($elements[-1].Extent.EndOffset -lt $cursor) { $words += '' }
    # PowerShell drops empty arguments and mangles quotes on their way to a program, so the words travel as one.
    $packed = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($words -join [char]0))
    $encoding = [Console]::OutputEncoding
    try {
        [Console]::OutputEncoding = [Text.UTF8Encoding]::new()
        $lines = @(& $words[0] '--completion' 'powershell' '--' $packed 2>$null)
    } catch {
        $lines = @()
    } finally {
        [Console]::OutputEncoding = $encoding
    }
    # In "a,b", PowerShell replaces only the last item.
    $kept = 0
    if ($elements[-1] -is [Management.Automation.Language.ArrayLiteralAst] -or $elements[-1] -is [Management.Automation.Language.ErrorExpressionAst]) {
        $kept = $words[-1].LastIndexOf(',') + 1
    }
    $results = @(foreach ($line in $lines) {
        $kind, $text, $description = "$line".Split([char]9)
        if ($kind -in 'word', 'part') {
            $text = $text.Substring($kept)
            $inserted = $text
            if ($text -notmatch '^(--?)?[\\w/][\\w/=:.+-]*$' -or $text -match '^-[^-].*[.:]') {
                $inserted = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
            }
            if (-not $description) { $description = $text }
            [Management.Automation.CompletionResult]::new($inserted, $text, 'ParameterValue', $description)
        } elseif ($kind -in 'file', 'dir') {
            $lead = [regex]::Match($words[-1], '^--[\\w.-]+=').Value
            [Management.Automation.CompletionCompleters]::CompleteFilename($words[-1].Substring($lead.Length)) |
                Where-Object { $kind -eq 'file' -or $_.ResultType -eq 'ProviderContainer' } |
                ForEach-Object {
                    [Management.Automation.CompletionResult]::new($lead + $_.CompletionText, $_.ListItemText, $_.ResultType, $_.ToolTip)
                }
        }
    })
    # With no result at all, PowerShell would offer files.
    if ($results) { $results } else { '' }
}
`,

  request([packed = ""], home) {
    const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    const [, ...words] = new TextDecoder().decode(bytes).split("\0");
    return { before: words.slice(0, -1).map((word) => withHome(word, home)), prefix: words.at(-1) ?? "" };
  },
};

// PowerShell treats curly quotes as quotes too.
function quoted(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}
