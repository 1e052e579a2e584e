using System.Security.Cryptography;
using System.Text;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// A list of rulebook files by their hashes, in the format of <c>sha256sum</c>. The lists are part of the engine, so
/// that a host without the package of shipped rules can still tell a copy from a change.
/// </summary>
internal sealed class ShippedTexts
{
    private readonly HashSet<string> hashes = [];
    private readonly HashSet<string> ids = [];
    private readonly HashSet<string> references = [];

    private ShippedTexts(string resource)
    {
        var stream = typeof(ShippedTexts).Assembly.GetManifestResourceStream(resource);
        using var reader = new StreamReader(stream ?? throw new FileNotFoundException(null, resource));
        while (WordsOf(reader.ReadLine()) is [var hash, var id, var file])
        {
            hashes.Add(hash);
            ids.Add(id);
            references.Add($"{id}@{Path.GetFileNameWithoutExtension(file)}");
        }
    }

    /// <summary>The files of this release. The build writes the list.</summary>
    public static ShippedTexts Current { get; } = new("shipped.sha256");

    /// <summary>The files of all earlier releases.</summary>
    public static ShippedTexts Released { get; } = new("released.sha256");

    /// <summary>Whether no release has shipped this text.</summary>
    public static bool IsUsers(SourceFile? file) => file is not null && !Current.Has(file) && !Released.Has(file);

    public static string HashOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public bool Has(SourceFile file) => hashes.Contains(HashOf(file.Text));

    public bool HasId(string id) => ids.Contains(id);

    public bool HasVersion(Definition version) => references.Contains(version.Reference);

    private static string[]? WordsOf(string? line) => line?.Split([' ', '/'], StringSplitOptions.RemoveEmptyEntries);
}
