using CounterpartyRisk.Data;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>
/// Splits a multipart body into a page's state and its files. ASP.NET Core's own form reader is not used, because it
/// writes large files to disk.
/// </summary>
internal static class FormParts
{
    private const string StateField = "state";
    private const int MaxParts = 200;

    /// <summary>The request with the state as its body and with its files, if it is a multipart one.</summary>
    /// <exception cref="Problem">The body is not well formed.</exception>
    public static async Task<Request> Split(Request request, string? contentType)
    {
        if (!MediaTypeHeaderValue.TryParse(contentType, out var type) || type.MediaType != "multipart/form-data")
        {
            return request;
        }

        var boundary = HeaderUtilities.RemoveQuotes(type.Boundary).ToString();
        var reader = new MultipartReader(boundary, new MemoryStream(request.Body));
        List<(string Field, DataFile File)> files = [];
        byte[] state = [];
        try
        {
            while (await reader.ReadNextSectionAsync(request.Cancellation) is { } section)
            {
                using var content = new MemoryStream();
                await section.Body.CopyToAsync(content, request.Cancellation);
                var bytes = content.ToArray();
                var header = section.GetContentDispositionHeader();
                if (header is null || files.Count == MaxParts)
                {
                    throw new InvalidDataException();
                }

                if (header.Name == StateField)
                {
                    state = bytes;
                    continue;
                }

                // The page escapes each name, since browsers differ in how they send one that is not ASCII.
                var name = Uri.UnescapeDataString(header.FileName.ToString());
                files.Add((header.Name.ToString(), new DataFile(name, () => new MemoryStream(bytes, writable: false))));
            }
        }
        catch (Exception e) when (e is IOException or InvalidDataException)
        {
            throw new Problem(
                StatusCodes.Status400BadRequest, $"The request is cut short, or has more than {MaxParts} files.");
        }

        var byField = files.ToLookup(part => part.Field, part => part.File);
        return request with { Body = state, IsJson = true, Files = byField };
    }
}
