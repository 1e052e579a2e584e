using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Layouts;
using CounterpartyRisk.Web.Loading;

namespace CounterpartyRisk.Web.Pages;

/// <summary>
/// The answer to a request from a page's script. A refusal is an ordinary reply, since half-typed input is ordinary.
/// </summary>
internal sealed record Reply
{
    /// <summary>New content for the page's elements, by their id.</summary>
    public Dictionary<string, Markup> Html { get; init; } = [];

    /// <summary>
    /// A hash of the rulebooks behind the form. A page sends it back, and gets a new form only if it has changed.
    /// </summary>
    public string? Edition { get; init; }

    /// <summary>The rulebook files that may be drafted.</summary>
    public string[]? Files { get; init; }

    /// <summary>Why there is no result, as HTML; null if there is one.</summary>
    public Markup? Refused { get; init; }

    /// <summary>What is wrong at each field, by the field's name.</summary>
    public Dictionary<string, string> Errors { get; init; } = [];

    /// <summary>How each single input was read, by its name.</summary>
    public Dictionary<string, string>? ReadAs { get; init; }

    public Loaded? Loaded { get; init; }

    public SettledLayout? Settled { get; init; }

    public string? Text { get; init; }

    public static Reply Showing(string id, Markup content) => new() { Html = { [id] = content } };

    public static Reply Of(Problem problem) => new()
    {
        Refused = PageFrame.Problems(problem),
        Errors = problem.Diagnostics
            .Where(found => found.Field is not null)
            .GroupBy(found => found.Field!, Problem.Sentences)
            .ToDictionary(field => field.Key, field => string.Join(' ', field)),
    };

    public static Response Refusal(Problem problem) => Of(problem).ToResponse();

    public Response ToResponse() => new(Response.JsonType, PageJson.Write(this));
}
