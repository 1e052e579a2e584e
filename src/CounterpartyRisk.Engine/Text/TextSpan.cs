namespace CounterpartyRisk.Engine.Text;

/// <summary>A stretch of a source file. The default has no file, and marks what the engine added by itself.</summary>
internal readonly record struct TextSpan(SourceFile? File, int Start, int Length)
{
    public int End => Start + Length;

    public int Line => File?.LineAt(Start).Number ?? 0;

    public string Text => File?.Text.Substring(Start, Length) ?? "";

    public Diagnostic Error(string code, string message, string? fix = null)
    {
        var diagnostic = new Diagnostic(code, message) { Mend = fix };
        if (File is null)
        {
            return diagnostic;
        }

        var (line, start) = File.LineAt(Start);
        var column = Start - start + 1;
        return diagnostic with
        {
            File = File.Path,
            Line = line,
            Column = column,
            Length = Length,
            SourceLine = File.RestOfLine(start),
        };
    }

    public Diagnostic Warning(string code, string message, string? fix = null) =>
        Error(code, message, fix) with { Severity = Severity.Warning };

    public override string ToString() => File is null ? "" : $"{File.Path}:{Line}";
}
