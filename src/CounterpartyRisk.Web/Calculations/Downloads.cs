using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Workbooks;
using CounterpartyRisk.Web.Hosting;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>
/// The files that a page offers, each computed afresh from its state by the code that the command line uses.
/// </summary>
internal static class Downloads
{
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static Response Of(Calculation calculation)
    {
        var (request, cancellation) = (calculation.Request, calculation.Request.Cancellation);
        return request["kind"] switch
        {
            "record" => OfRun("record.json", Response.JsonType, (stream, rulebook, inputs) =>
                rulebook.Run(inputs, new RunOptions { HashInputs = true }, cancellation).WriteJson(stream)),
            "report" => OfRun("report.html", Response.HtmlType, (stream, rulebook, inputs) =>
                HtmlReport.Write(
                    stream,
                    new(new(rulebook, _ => inputs)) { About = calculation.About, IsExample = calculation.IsExample },
                    cancellation)),
            "workbook" => OfRun("workbook.xlsx", WorkbookType, (stream, rulebook, inputs) =>
                LiveWorkbook.Write(stream, rulebook, inputs, calculation.IsExample, cancellation)),
            "template" => File("template.xlsx", WorkbookType, stream =>
                TemplateWorkbook.Write(stream, calculation.Described, cancellation)),
            "inputs" => new SavedInputs(calculation).File(),
            "draft" => Draft(calculation, request["file"] ?? ""),
            _ => throw Problem.OfStatus(StatusCodes.Status404NotFound),
        };

        Response File(string name, string type, Action<Stream> write) =>
            Response.Written(type, write) with { FileName = $"{request.Id}-{name}" };

        Response OfRun(string name, string type, Action<Stream, Rulebook, RunInputs> write) =>
            File(name, type, stream => write(stream, calculation.Rulebook, calculation.Inputs(calculation.Rulebook)));
    }

    private static Response Draft(Calculation calculation, string file)
    {
        var text = calculation.DraftsWithWhatIfs().TextOf(file);
        return new(Response.YamlType, Encoding.UTF8.GetBytes(text)) { FileName = Path.GetFileName(file) };
    }
}
