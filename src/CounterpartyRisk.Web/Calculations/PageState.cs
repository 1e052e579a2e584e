using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>What reading a file had to say, kept for as long as what was read is in use.</summary>
/// <param name="Table">The table that was read; empty for the file as a whole.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">What was said.</param>
/// <param name="Code">The finding's code, if it has one.</param>
internal sealed record ReadingNote(string Table, Severity Severity, string Message, string? Code = null)
{
    public static ReadingNote Of(string table, Finding finding)
    {
        var message = finding.Context == "" ? finding.Message : $"{finding.Message} ({finding.Context})";
        return new(table, finding.Severity, message, finding.Code);
    }

    public Finding ToFinding() => new(Severity, Message) { Code = Code };
}

/// <summary>One entry of the reading statement, in words.</summary>
/// <param name="Input">The table or single input that the file gave; empty for an input file or a layout.</param>
/// <param name="Heading">The file, and what it was read for.</param>
/// <param name="Lines">What was read and what was left.</param>
internal sealed record FileRead(string Input, string Heading, ReadLine[] Lines)
{
    public static FileRead Of(FileReading file) =>
        new(file.Input ?? "", file.Heading, [.. file.Lines().Select(line => new ReadLine(line.Label, line.Text))]);
}

internal sealed record ReadLine(string Label, string Text);

/// <summary>
/// All that a user has put into a calculator's page. The browser holds it and sends it with each request, so the server
/// stores nothing. Every value is text, as typed: no number passes through a script's floating point.
/// </summary>
/// <remarks>The properties have setters because generated JSON code sets an absent <c>init</c> one to null.</remarks>
internal sealed record PageState
{
    /// <summary>The pinned version; empty for the one in force on the date.</summary>
    public string Version { get; set; } = "";

    public string AsOf { get; set; } = "";

    /// <summary>The reporting date of the previous close, in place of the one in its file.</summary>
    public string PreviousAsOf { get; set; } = "";

    /// <summary>The version to compare with, if any.</summary>
    public string Against { get; set; } = "";

    public Dictionary<string, string> Values { get; set; } = [];

    /// <summary>The tables that are given.</summary>
    public Dictionary<string, PageTable> Tables { get; set; } = [];

    /// <summary>The inputs, tables and date that still hold sample data.</summary>
    public string[] Samples { get; set; } = [];

    public ReadingNote[] Notes { get; set; } = [];

    public FileRead[] Statement { get; set; } = [];

    /// <summary>The inputs and tables that were edited after they were loaded.</summary>
    public string[] Edited { get; set; } = [];

    /// <summary>The names in a report to sign, by their keys under <c>about</c> in an input file.</summary>
    public Dictionary<string, string> About { get; set; } = [];

    /// <summary>The what-ifs, by <c>rulebook.parameter</c>.</summary>
    public Dictionary<string, string> Parameters { get; set; } = [];

    /// <summary>The text of edited rulebooks, by <c>id/version.yaml</c>.</summary>
    public Dictionary<string, string> Drafts { get; set; } = [];

    /// <summary>The page that each table of the result shows, from 0.</summary>
    public Dictionary<string, int> Pages { get; set; } = [];

    /// <summary>This state with the reporting date and the names that an input file gives.</summary>
    public PageState With(InputFile? file) =>
        this with { AsOf = file?.AsOf is { } date ? $"{(Value)date}" : "", About = file?.About.ByKey() ?? [] };
}
