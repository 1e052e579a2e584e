using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Api;

/// <summary>The routes under <c>/api</c>, as Assets/openapi.json describes them.</summary>
internal static class RulebookApi
{
    private const string InputsKey = "inputs";

    public static Response List(Request request) =>
        Response.Json(json => new RulebookJson(json).WriteList(request.Library.ByTopic().SelectMany(topic => topic)));

    public static Response Describe(Request request)
    {
        var history = request.FindHistory();
        var rulebook = request.Library.Describe(request.Reference, Calculation.DateOf(request[Problem.DateField]));
        return Response.Json(json => new RulebookJson(json).Write(rulebook, history));
    }

    public static Response Run(Request request)
    {
        request.FindHistory();
        var (bytes, limits) = (request.Json, request.Library.Limits);
        var body = Document.Read(new DataFile("request", () => new MemoryStream(bytes)), FileFormat.Json, limits);
        RequireShape(body);

        // A request can name no file: the server's own are none of a client's business.
        var (values, asOf) = (Member(InputsKey), Member(Problem.DateField));
        var rulebook = request.Library.Get(request.Reference, DocumentInputs.Date(asOf));
        var reading = new ReadOptions { Limits = limits };
        var inputs = new DocumentInputs(values, _ => null, reading, refusesUnknownKeys: true).For(rulebook);
        var options = new RunOptions { Tables = [.. request.Query["show"].OfType<string>()], HashInputs = true };
        return Response.Written(Response.JsonType, rulebook.Run(inputs, options, request.Cancellation).WriteJson);

        Document? Member(string name) => body.Members?.FirstOrDefault(member => member.Name == name).Value;
    }

    private static void RequireShape(Document body)
    {
        const string Shape = $$"""send {"{{InputsKey}}": {...}, "{{Problem.DateField}}": "YYYY-MM-DD"}.""";
        var members = body.Members
            ?? throw new RulebookException(WebCodes.BadRequest, "the body is not a JSON object.", Shape);
        Diagnostic[] problems =
        [
            .. from member in members
               group member by member.Name into named
               let isKnown = named.Key is InputsKey or Problem.DateField
               where !isKnown || named.Count() > 1
               let fault = isKnown ? "is given twice" : "is not a part of a request"
               select named.Last().At.Error(
                   WebCodes.BadRequest, $"{Phrases.Quote(named.Key)} {fault}.", Shape, named.Key),
        ];
        if (problems.Length > 0)
        {
            throw new RulebookException(problems.Take(Limits.Default.MaxProblems));
        }
    }
}
