using System.Buffers;
using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>A number as a person or a ledger wrote it, before the file's decimal mark is known.</summary>
/// <param name="Number">Its value. If it has two readings, the one in which its mark groups thousands.</param>
/// <param name="Shows">The decimal mark that it proves, or 0.</param>
/// <param name="Doubtful">The mark that gives it two readings, as in 1.250, or 0.</param>
internal readonly record struct NumberText(decimal Number, char Shows, char Doubtful)
{
    private const int MaxLength = 100;
    private const int MaxPlainLength = 19;
    private const string Dashes = "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212";
    private const string GroupMarks = ".,'\u2019\u02BC \u00A0\u2009\u202F";

    private static readonly SearchValues<char> SignMarks = SearchValues.Create($"+({Dashes}");

    public bool IsPercent { get; init; }

    public string? Currency { get; init; }

    /// <summary>
    /// Reads a sign, digits and at most one <paramref name="mark"/>. Nearly every cell of a large file takes this path.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPlain(ReadOnlySpan<char> text, char mark, out decimal number)
    {
        number = default;
        var negative = text is ['-', ..];
        var digits = negative ? text[1..] : text;
        if (digits.Length is 0 or > MaxPlainLength)
        {
            return false;
        }

        ulong whole = 0;
        var scale = 0;
        for (var i = 0; i < digits.Length; i++)
        {
            var digit = (uint)(digits[i] - '0');
            if (digit <= 9)
            {
                whole = (whole * 10) + digit;
            }
            else if (digits[i] != mark || mark == 0 || scale != 0 || (scale = digits.Length - i - 1) == 0)
            {
                return false;
            }
        }

        number = new decimal((int)whole, (int)(whole >> 32), 0, negative && whole != 0, (byte)scale);
        return true;
    }

    /// <summary>Whether the text is a dash, with or without a currency, as accounting formats show nothing.</summary>
    public static bool IsDash(ReadOnlySpan<char> text) =>
        text.Trim(Dashes).Trim() is var rest
            && rest.Length < text.Length
            && (rest.IsEmpty || Cells.Currency.Of(rest) is not null);

    /// <summary>
    /// Reads a number that may have a mark for debit or credit, as "400.00 CR" has, in place of a sign.
    /// </summary>
    public static NumberText? ParseAmount(ReadOnlySpan<char> text)
    {
        if (Parse(text) is { } number)
        {
            return number;
        }

        var side = Sides.Split(text, out var rest);
        var isSigned = rest.TrimEnd(Dashes).ContainsAny(SignMarks);
        return side != Side.None && !isSigned && Parse(rest) is { Number: >= 0, IsPercent: false } amount
            ? amount with { Number = side == Side.Credit ? -amount.Number : amount.Number }
            : null;
    }

    public static NumberText? Parse(ReadOnlySpan<char> text)
    {
        int start = text.IndexOfAnyInRange('0', '9'), end = text.LastIndexOfAnyInRange('0', '9') + 1;
        if (start < 0 || text.Length > MaxLength)
        {
            return null;
        }

        // The point in ".5" is a decimal mark, and that in "kr.5" is not.
        // The dash in "5,-" stands for no cents, not for a minus.
        start -= text[..start] is [.. var before, '.' or ','] && (before.IsEmpty || !char.IsLetter(before[^1])) ? 1 : 0;
        end += text[end..] is ['.' or ',', ..] ? 1 : 0;
        var after = char.IsAsciiDigit(text[end - 1]) ? text[end..] : text[end..].TrimStart(Dashes);
        var signs = default(Signs);
        if (!signs.Read(text[..start], '(')
            || !signs.Read(after, ')')
            || !signs.AreSound
            || Digits(text[start..end]) is not { } digits)
        {
            return null;
        }

        var number = signs.IsNegative ? -digits.Number : digits.Number;
        return digits with { Number = number, IsPercent = signs.Percents > 0, Currency = signs.Currency };
    }

    private static NumberText? Digits(ReadOnlySpan<char> text)
    {
        var exponent = text.IndexOfAny('e', 'E') is >= 0 and var e ? text[e..] : [];
        var body = text[..^exponent.Length];
        var last = body.LastIndexOfAny('.', ',');
        var mark = last < 0 ? '\0' : body[last];
        var onlyGroups = last >= 0 && body.IndexOf(mark) < last;
        var whole = last < 0 || onlyGroups ? body : body[..last];
        var fraction = body[whole.Length..] is [_, .. var rest] ? rest : [];
        if (!IsGrouped(whole) || fraction.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        var doubtful = fraction.Length == 3 && exponent.IsEmpty && whole is [not '0', ..] && whole.Length <= 3;
        Span<char> plain = stackalloc char[MaxLength];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (i >= whole.Length ? !(doubtful && i == last) : char.IsAsciiDigit(text[i]))
            {
                plain[length++] = i == last ? '.' : text[i];
            }
        }

        if (!TryPlain(plain[..length], '.', out var number) && !PlainValue.TryNumber(plain[..length], out number))
        {
            return null;
        }

        // A mark that stands more than once groups thousands, so the decimal mark is the other one.
        var shown = !onlyGroups ? mark : mark == '.' ? ',' : '.';
        return doubtful ? new(number, '\0', mark) : new(number, shown, '\0');
    }

    // Digits alone, or groups of three after a first group that does not start with 0, all set off by the same mark.
    private static bool IsGrouped(ReadOnlySpan<char> whole)
    {
        var first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            return true;
        }

        var sound = first is >= 1 and <= 3
            && whole[0] != '0'
            && (whole.Length - first) % 4 == 0
            && GroupMarks.Contains(whole[first]);
        for (var i = first; sound && i < whole.Length; i++)
        {
            sound = (i - first) % 4 == 0 ? whole[i] == whole[first] : char.IsAsciiDigit(whole[i]);
        }

        return sound;
    }

    /// <summary>What stands before and after the digits.</summary>
    private struct Signs
    {
        private int minuses, pluses, opened, closed;

        public int Percents { get; private set; }

        public string? Currency { get; private set; }

        public readonly bool IsNegative => minuses + opened > 0;

        public readonly bool AreSound =>
            opened == closed && minuses + pluses + opened <= 1 && Percents + (Currency is null ? 0 : 1) <= 1;

        public bool Read(ReadOnlySpan<char> text, char bracket)
        {
            while (!text.IsEmpty && Take(text[0], bracket))
            {
                text = text[1..];
            }

            while (!text.IsEmpty && Take(text[^1], bracket))
            {
                text = text[..^1];
            }

            return text.IsEmpty || (Currency is null && (Currency = Cells.Currency.Of(text)) is not null);
        }

        private bool Take(char sign, char bracket) => sign switch
        {
            '(' when bracket == sign => ++opened > 0,
            ')' when bracket == sign => ++closed > 0,
            '+' => ++pluses > 0,
            '%' => ++Percents > 0,
            _ => Dashes.Contains(sign)
                ? ++minuses > 0
                : char.IsWhiteSpace(sign) || char.GetUnicodeCategory(sign) == UnicodeCategory.Format,
        };
    }
}
