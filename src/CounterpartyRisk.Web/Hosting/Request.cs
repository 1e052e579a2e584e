using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>All that a handler is given: one set of rulebooks, and a request that has been read to its end.</summary>
/// <param name="Library">The rulebooks as they were saved when the request came.</param>
/// <param name="Reference">The id or <c>id@version</c> in its path.</param>
/// <param name="Query">Its query.</param>
/// <param name="Body">Its body.</param>
/// <param name="IsJson">Whether the body says that it is JSON.</param>
/// <param name="Cancellation">Is cancelled when the client leaves or the time is up.</param>
internal sealed record Request(
    RulebookLibrary Library,
    string Reference,
    IQueryCollection Query,
    byte[] Body,
    bool IsJson,
    CancellationToken Cancellation)
{
    /// <summary>The files of a multipart body, by the fields that they were sent in.</summary>
    public ILookup<string, DataFile> Files { get; init; } = Array.Empty<DataFile>().ToLookup(file => file.Name);

    /// <summary>The rulebooks that came with the tool, whatever a rules folder holds.</summary>
    public RulebookLibrary Shipped { get; init; } = Library;

    public string Id => Reference.Split('@')[0];

    /// <summary>The version that the path pins, if it pins one.</summary>
    public string? Version => Reference.Split('@', 2).ElementAtOrDefault(1);

    /// <summary>The body, for a handler that takes JSON.</summary>
    public byte[] Json =>
        IsJson
            ? Body
            : throw new Problem(StatusCodes.Status415UnsupportedMediaType, "Send the body as application/json.");

    public string? this[string name] => Query[name].ToString() is { Length: > 0 } value ? value : null;

    /// <summary>The versions of the rulebook in the path.</summary>
    /// <exception cref="Problem">There is no such rulebook, or no such version of it.</exception>
    public History FindHistory()
    {
        try
        {
            var history = Library.HistoryOf(Id);
            _ = Version is null ? default : history.Choose(Version, Period.Of(null));
            return history;
        }
        catch (RulebookException e)
        {
            throw new Problem(StatusCodes.Status404NotFound, "That rulebook was not found.", e.Diagnostics);
        }
    }
}
