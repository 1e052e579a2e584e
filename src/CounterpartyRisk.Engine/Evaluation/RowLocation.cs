namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Where a row came from. That of a group is the location of its first row.</summary>
/// <param name="Table">The input table.</param>
/// <param name="Row">The row's position among the table's rows, from 1.</param>
/// <param name="File">The file or sheet; for rows from memory, the table's name.</param>
/// <param name="Line">The line in the file.</param>
internal sealed record RowLocation(string Table, long Row, string File, long Line)
{
    /// <summary>The row as <see cref="Diagnostic.Field"/> names it.</summary>
    public string Field => $"{Table}[{Row - 1}]";

    public Diagnostic Error(string code, string message, string? fix) =>
        new(code, message) { File = File, Line = Line, Mend = fix, Field = Field };

    public override string ToString() => $"{File}:{Line}";
}
