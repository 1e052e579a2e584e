using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Workbooks;

/// <summary>The input table that a rulebook's <c>template</c> names, with the rows that a run finds for it.</summary>
internal sealed class FilledTemplateWorkbook
{
    private readonly TemplateCell[][] rows;

    private FilledTemplateWorkbook(FilledTemplate template, RunResult result)
    {
        var found = result.Tables[template.From];
        var order = Enumerable.Range(0, found.Rows.Count)
            .OrderByDescending(row => template.By is { } size ? found[row, size].Code : 0);
        Table = template.Table.Declaration;
        rows = [.. order.Select(row => Table.Columns.Select(column => Cell(row, column.Name)).ToArray())];
        Errors = [.. result.Findings.Where(finding => finding.Severity == Severity.Error)];

        TemplateCell Cell(int row, string column)
        {
            var value = found.Columns.Contains(column) ? found[row, column] : default;
            var matters = template.Marks.TryGetValue(column, out var flag) && found[row, flag] == true;
            return new(value, IsMarked: matters && value.IsBlank);
        }
    }

    public InputTable Table { get; }

    public int RowCount => rows.Length;

    public int MarkCount => rows.Sum(row => row.Count(cell => cell.IsMarked));

    /// <summary>What would refuse or fail a run with these inputs.</summary>
    public IReadOnlyList<Finding> Errors { get; }

    /// <summary>Runs a rulebook to find the rows; null if it has no such table.</summary>
    /// <exception cref="RulebookException">The inputs cannot be read, or a step has no value.</exception>
    public static FilledTemplateWorkbook? Of(Rulebook rulebook, RunInputs inputs, CancellationToken cancellation)
    {
        if (rulebook.Plan.Presentation.Template is not { } template)
        {
            return null;
        }

        // The table may be what settles a refusal, so a check that would refuse the run only reports an error here.
        var nodes = rulebook.Plan.Nodes
            .Select(node => node is Check { Severity: null } check ? check with { Severity = Severity.Error } : node);
        var lenient = rulebook.With(rulebook.Plan with { Nodes = [.. nodes] }, rulebook.AsOf);
        var options = new RunOptions { Tables = [template.From] };
        try
        {
            return new(template, lenient.Run(inputs, options, cancellation));
        }
        catch (RulebookException)
        {
            // A step failed, perhaps on what such a check guards. The ordinary run has the better message.
            return new(template, rulebook.Run(inputs, options, cancellation));
        }
    }

    public void Write(Stream stream, CancellationToken cancellation) =>
        TemplateWorkbook.WriteFilled(stream, Table, rows, cancellation);
}
