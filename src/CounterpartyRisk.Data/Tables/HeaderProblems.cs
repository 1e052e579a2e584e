using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Gathers the errors and warnings about a header, and gives each its place.</summary>
internal sealed class HeaderProblems(string file, long headerLine, InputTable table, Source source)
{
    public List<Diagnostic> Errors { get; } = [];

    public List<Finding> Warnings { get; } = [];

    public void Refuse(Diagnostic problem, InputField? field = null) => Errors.Add(problem with
    {
        File = file,
        Line = problem.Line == 0 ? headerLine : problem.Line,
        Field = field is null ? table.Name : $"{table.Name}.{field.Name}",
    });

    public void Warn(string code, string message) => Warnings.Add(DataCodes.Warning(code, $"{file}: {message}"));

    /// <summary>
    /// Adds to a problem how to say which header gives a column. The header is null if only the user knows it.
    /// </summary>
    public Diagnostic WithHeaderFix(Diagnostic problem, string fix, InputField field, string? header) => problem with
    {
        Mend = fix,
        Option = source.Declared is null ? MapOption(field, header) : null,
        Settle = SourceText.Column(field.Name, header),
    };

    private static string MapOption(InputField field, string? header) =>
        header is null ? $"--map {field.Name}=HEADER" : $"--map \"{field.Name}={TextKey.Clean(header)}\"";
}
