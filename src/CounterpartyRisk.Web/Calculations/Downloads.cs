using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Workbooks;
using CounterpartyRisk.Web.Closing;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Pages;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>
/// The files that a page offers, each computed afresh from its state by the code that the command line uses.
/// </summary>
internal sealed class Downloads(Calculation calculation)
{
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private readonly Request request = calculation.Request;
    private readonly CancellationToken cancellation = calculation.Request.Cancellation;

    public Response Asked() => request["kind"] switch
    {
        "record" => File("record.json", Response.JsonType, Record),
        "report" => File("report.html", Response.HtmlType, stream => Report(stream, isBrief: false)),
        "brief" => File("to-sign.html", Response.HtmlType, stream => Report(stream, isBrief: true)),
        "workbook" => File("workbook.xlsx", WorkbookType, Workbook),
        "movement" => File("movement.html", Response.HtmlType, stream => MovementReport.WritePage(stream, Movement())),
        "movement-workbook" => File(
            "movement.xlsx", WorkbookType, stream => MovementReport.WriteWorkbook(stream, Movement(), cancellation)),
        "archive" => Archive(),
        "template" => File("template.xlsx", WorkbookType, Template),
        "filled" => Filled(),
        "inputs" => new SavedInputs(calculation).File(),
        "draft" => Draft(request["file"] ?? ""),
        _ => throw Problem.OfStatus(StatusCodes.Status404NotFound),
    };

    private Response File(string name, string type, Action<Stream> write) =>
        Response.Written(type, write) with { FileName = $"{request.Id}-{name}" };

    private void Record(Stream stream)
    {
        var (rulebook, inputs) = new PageFiles(calculation).Run();
        rulebook.Run(inputs(rulebook), new RunOptions { HashInputs = true }, cancellation).WriteJson(stream);
    }

    private void Workbook(Stream stream)
    {
        var (rulebook, inputs) = new PageFiles(calculation).Run();
        var options = new WorkbookOptions { IsExample = calculation.IsExample, About = calculation.About };
        LiveWorkbook.Write(stream, rulebook, inputs(rulebook), options, cancellation);
    }

    private void Template(Stream stream) => TemplateWorkbook.Write(stream, calculation.Described, cancellation);

    private void Report(Stream stream, bool isBrief) => new PreviousClose(calculation).Use(previous =>
    {
        var report = new ReportRequest(new PageFiles(calculation).Run())
        {
            About = calculation.About,
            Previous = previous,
            IsBrief = isBrief,
            IsExample = calculation.IsExample,
            Caveats = [.. ChangedRules.OwnDrafts(calculation.Rulebook)],
        };
        return HtmlReport.Write(stream, report, cancellation);
    });

    private MovementResult Movement() => new PreviousClose(calculation).Movement()
        ?? throw new RulebookException(WebCodes.BadRequest, "there is no previous close.", "open one.");

    private Response Archive()
    {
        var name = calculation.AsOf is { } date ? $"{(Value)date}.zip" : "archive.zip";
        string? hash = null;
        var archive = File(name, "application/zip", stream => hash = new PageFiles(calculation).WriteArchive(stream));
        return archive with { Sha256 = hash };
    }

    // Under its table's name, the file can be opened together with next quarter's others.
    private Response Filled()
    {
        var rulebook = calculation.AsOf is null ? calculation.Described : calculation.Rulebook;
        var filled = FilledTemplateWorkbook.Of(rulebook, calculation.Inputs(rulebook), cancellation)
            ?? throw Problem.OfStatus(StatusCodes.Status404NotFound);
        var workbook = Response.Written(WorkbookType, stream => filled.Write(stream, cancellation));
        return workbook with { FileName = $"{filled.Table.Name}.xlsx" };
    }

    private Response Draft(string file)
    {
        var text = calculation.DraftsWithWhatIfs().TextOf(file);
        return new(Response.YamlType, Encoding.UTF8.GetBytes(text)) { FileName = Path.GetFileName(file) };
    }
}
