using System.Text.Encodings.Web;
using System.Text.Json;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>Text as a golden file must spell it.</summary>
internal static class YamlText
{
    /// <summary>A name as it is, and anything else in double quotes, whose escapes YAML shares with JSON.</summary>
    public static string Quote(string text) =>
        IsPlain(text) ? text : $"\"{string.Concat(text.EnumerateRunes().Select(Escape))}\"";

    private static bool IsPlain(string text) =>
        text is [var first, ..]
            && char.IsAsciiLetter(first)
            && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.' or '-')
            && text.ToUpperInvariant() is not ("NULL" or "TRUE" or "FALSE");

    // JSON would write a character beyond the first plane as two escapes, which YAML does not join.
    private static string Escape(System.Text.Rune rune) =>
        rune.IsBmp
            ? JsonEncodedText.Encode(rune.ToString(), JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value
            : rune.ToString();
}
