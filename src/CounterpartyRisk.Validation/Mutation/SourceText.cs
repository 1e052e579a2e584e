using System.Text.RegularExpressions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>Finds the text of a part of a formula, as its author wrote it.</summary>
internal static partial class SourceText
{
    // A node knows only its own token, so the text runs from the first token to the last and then out to the matching
    // brackets.
    public static string Of(Expr node)
    {
        var text = node.Span.File?.Text ?? "";
        var spans = node.Descendants().Select(part => part.Span).Where(span => span.File == node.Span.File).ToArray();
        var (start, end) = (spans.Min(span => span.Start), spans.Max(span => span.End));
        end += text.AsSpan(end).StartsWith('(') ? 1 : 0;
        var open = 0;
        foreach (var bracket in Quoted().Replace(text[start..end], "").Where(c => c is '(' or ')'))
        {
            if (bracket == ')' && open == 0)
            {
                start = Math.Max(text.LastIndexOf('(', Math.Max(start - 1, 0)), 0);
            }
            else
            {
                open += bracket == '(' ? 1 : -1;
            }
        }

        for (; open > 0 && text.IndexOf(')', end) is >= 0 and var close; open--)
        {
            end = close + 1;
        }

        return TextKey.Clean(text[start..end]);
    }

    [GeneratedRegex("""'[^']*'|"[^"]*["]""")]
    private static partial Regex Quoted();
}
