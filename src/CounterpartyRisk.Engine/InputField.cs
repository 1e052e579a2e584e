using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine;

/// <summary>A single input of a rulebook, or a column of an input table.</summary>
public sealed class InputField
{
    private readonly Value min;
    private readonly Value max;
    private readonly decimal[] choiceCodes = [];
    private Dictionary<string, Value>? spellings;

    internal InputField(string name, ValueKind kind) => (Name, Kind) = (name, kind);

    /// <summary>The name under which it is given.</summary>
    public string Name { get; }

    /// <summary>Its type.</summary>
    public ValueKind Kind { get; }

    /// <summary>Its label for people; the name if the rulebook gives none.</summary>
    public string Title => Notes.Title ?? Name;

    /// <summary>The rulebook's explanation of it.</summary>
    public string? Description => Notes.Description;

    /// <summary>Whether a run is refused without it.</summary>
    public bool IsRequired => Default.IsBlank && !IsOptional;

    /// <summary>The value it takes when none is given; blank if there is none.</summary>
    public Value Default { get; internal init; }

    /// <summary>The values allowed; empty if any value of its type will do.</summary>
    public IReadOnlyList<Value> Choices
    {
        get;
        internal init => (field, choiceCodes) = ([.. value], [.. value.Select(choice => choice.Code)]);
    } = [];

    internal Notes Notes { get; init; } = Notes.None;

    internal bool IsOptional { get; init; }

    internal Value Min { get => min; init => min = value; }

    internal Value Max { get => max; init => max = value; }

    /// <summary>The largest value that may be written without a percent sign.</summary>
    internal decimal? BareMax { get; init; }

    /// <summary>The code that heads it in a standard form. It is also one of its aliases.</summary>
    internal string? Code { get; init; }

    /// <summary>Other names for the field.</summary>
    internal ImmutableArray<string> Aliases { get; init; } = [];

    /// <summary>Other spellings of its values. One that means blank has the blank value.</summary>
    internal ImmutableArray<(string Spelling, Value Value)> ValueAliases { get; init; } = [];

    /// <summary>Words that may stand before or after one of its spellings, and are no part of it.</summary>
    internal ImmutableArray<string> Ignored { get; init; } = [];

    /// <summary>Words that, beside a value or above the table, show that the value belongs in another column.</summary>
    internal ImmutableArray<string> Conflicts { get; init; } = [];

    /// <summary>Those of its aliases that give way to any other header for it.</summary>
    internal ImmutableArray<string> FallbackAliases { get; init; } = [];

    /// <summary>Starts or ends of words that suggest it, in the header of a column that is not read.</summary>
    internal ImmutableArray<string> Hints { get; init; } = [];

    /// <summary>What it tells, if other columns of its table tell the same in another way.</summary>
    internal string? Family { get; init; }

    /// <summary>Whether a header that is only nearly its name is refused, where the file lacks it.</summary>
    internal bool HasStrictHeader { get => field && !IsOptionalLabel; init; } = true;

    internal bool CaseSensitive { get; init; }

    /// <summary>Whether it names its row in findings.</summary>
    internal bool IsLabel => Notes.IsLabel;

    /// <summary>Whether it only names rows in findings, so that no input may fail because of it.</summary>
    internal bool IsOptionalLabel => IsLabel && !IsRequired;

    /// <summary>Whether its values come from a short list: its choices, or yes and no.</summary>
    internal bool HasChoices => Choices.Count > 0 || Kind == ValueKind.Flag;

    /// <summary>Whether it may refuse a number or a day.</summary>
    internal bool HasLimits => !min.IsBlank || !max.IsBlank || Kind == ValueKind.Integer || choiceCodes.Length > 0;

    internal FormulaType Type => FormulaType.Of(Kind) with
    {
        MayBeBlank = IsOptional && Default.IsBlank,
        Choices = Kind == ValueKind.Text && Choices.Count > 0 ? [.. Choices.Select(choice => choice.AsText())] : null,
        CaseSensitive = CaseSensitive,
    };

    /// <summary>What it takes, as a phrase: "an amount of 0 or more".</summary>
    internal string Need => Choices.Count > 0
        ? $"one of {Phrases.List(Choices.Select(choice => choice.ToString()))}"
        : KindPhrase + BoundsPhrase;

    private string KindPhrase => Kind switch
    {
        ValueKind.Money => "an amount",
        ValueKind.Rate => "a rate",
        ValueKind.Integer => "a whole number",
        ValueKind.Flag => "yes or no",
        ValueKind.Text => "text",
        ValueKind.Date => "a date",
        _ => "a number",
    };

    private string BoundsPhrase => (Min.IsBlank, Max.IsBlank) switch
    {
        (false, false) => $" from {Bound(Min)} to {Bound(Max)}",
        (false, true) => $" of {Bound(Min)} or more",
        (true, false) => $" of at most {Bound(Max)}",
        _ => "",
    };

    // Holds each spelling as written and with its spacing taken out, so that the usual case costs one look-up.
    private Dictionary<string, Value> Spellings => spellings ??= Choices.Where(choice => choice.Kind == ValueKind.Text)
        .Select(choice => (Spelling: choice.AsText(), Value: choice))
        .Concat(ValueAliases)
        .SelectMany(pair => new[]
        {
            (Rank: 0, pair.Spelling, pair.Value),
            (Rank: 1, Spelling: TextKey.Loose(pair.Spelling), pair.Value),
        })
        .OrderBy(pair => pair.Rank)
        .DistinctBy(pair => pair.Spelling, TextKey.Comparer(CaseSensitive))
        .ToDictionary(pair => pair.Spelling, pair => pair.Value, TextKey.Comparer(CaseSensitive));

    // An alias that ends with " ..." stands for every text that starts like it.
    private (string Start, Value Value)[] OpenSpellings => field ??=
    [
        .. from alias in ValueAliases
           where alias.Spelling.EndsWith(" ...", StringComparison.Ordinal)
           select (TextKey.Loose(alias.Spelling.TrimEnd('.')), alias.Value),
    ];

    /// <summary>Finds a spelling that the rulebook declares: a choice, an alias of one, or a word for blank.</summary>
    internal bool TryMatch(string text, out Value value) =>
        Spellings.TryGetValue(text, out value)
            || (Spellings.Count > 0 && Spellings.TryGetValue(TextKey.Loose(text), out value))
            || (!Ignored.IsEmpty && TryMatchWithoutIgnored(text, out value))
            || (OpenSpellings.Length > 0 && TryMatchStart(text, out value));

    /// <summary>
    /// Turns what a user gave into a value of this type, or refuses it. A blank stays blank: the run fills in the
    /// default. Text is read in its plain spelling, and a number counts as written with a percent sign only if it comes
    /// as a rate.
    /// </summary>
    internal bool TryConvert(Value given, out Value value)
    {
        value = given;
        if (given.Kind == ValueKind.Text && !TryMatch(given.AsText(), out value))
        {
            var text = TextKey.Clean(given.AsText());
            if (text.Length > 0
                && (!PlainValue.TryParse(text, Kind, out value) || (Kind == ValueKind.Text && Choices.Count > 0)))
            {
                return false;
            }
        }

        if (value.IsBlank)
        {
            return !IsRequired;
        }

        if (Kind == ValueKind.Text)
        {
            return value.Kind == ValueKind.Text || TryConvert(value.ToString(), out value);
        }

        var fits = value.Kind == Kind || (value.IsNumeric && Kind switch
        {
            ValueKind.Flag => value.Code is 0 or 1,
            ValueKind.Date => false,
            _ => !(Math.Abs(value.Code) > BareMax),
        });
        value = new Value(Kind, Kind == ValueKind.Flag ? (value.Code == 0 ? 0 : 1) : value.Code);
        return fits && Allows(value.Code);
    }

    /// <summary>
    /// Whether a value needs no conversion and is allowed: the usual case, which <see cref="TryConvert"/> also covers.
    /// </summary>
    internal bool TakesAsItIs(in Value given) => Kind switch
    {
        ValueKind.Text => false,
        ValueKind.Flag or ValueKind.Date => given.Kind == Kind && Allows(given.Code),
        _ => given.IsNumeric && BareMax is null && Allows(given.Code),
    };

    /// <summary>
    /// Whether a header is another word with the stem of this free text's name, as "Current" is beside "currency".
    /// </summary>
    internal bool IsNamesake(string header)
    {
        var (word, name) = (header.ToUpperInvariant(), Name.ToUpperInvariant());
        var stem = word.AsSpan().CommonPrefixLength(name);
        var endsDiffer = word.Length - stem is 1 or 2 && name.Length - stem is 1 or 2;
        return Kind == ValueKind.Text && Choices.Count == 0 && endsDiffer && Phrases.Distance(word, name) > 1;
    }

    /// <summary>Whether a number or day lies within the bounds and the choices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Allows(decimal code) =>
        (min.IsBlank || DecimalBits.Compare(code, min.Code) >= 0)
        && (max.IsBlank || DecimalBits.Compare(code, max.Code) <= 0)
        && (Kind != ValueKind.Integer || code.Scale == 0 || decimal.IsInteger(code))
        && (choiceCodes.Length == 0 || IsChoice(code));

    /// <summary>
    /// The message for a value that was not admitted. The subject is, for instance, "column 'Gross Amount'".
    /// </summary>
    internal Diagnostic Refusal(string subject, string given)
    {
        if (string.IsNullOrWhiteSpace(given))
        {
            return Problem(Codes.MissingInput, "is blank", "enter a value.");
        }

        var fix = Kind switch
        {
            // One letter's difference in a short code is another code, not a slip, and a suggestion would be taken for
            // its equal.
            _ when Choices.Count > 0 =>
                given.Trim().Length > 3
                    ? Phrases.DidYouMean(given.Trim(), Choices.Select(choice => choice.ToString()))
                    : null,
            ValueKind.Rate when PlainValue.TryNumber(given.AsSpan().Trim(), out var number)
                && (number > BareMax || number > 1) =>
                $"write {given.Trim()}% or {(Value)(number / 100)} if a percentage is meant.",
            ValueKind.Date => "write it as YYYY-MM-DD.",
            _ when Type.IsNumeric && given.AsSpan().ContainsAny(", '") =>
                "write it with a decimal point and no grouping, as 1234.5.",
            _ => null,
        };
        return Problem(Codes.BadInput, $"holds {Phrases.Quote(given)}", fix);

        Diagnostic Problem(string code, string state, string? advice) =>
            new(code, $"{subject} {state}, where {Need} is needed.") { Field = Name, Mend = advice };
    }

    // It goes through all, since a loop that ends at a different choice on each row is slower.
    private bool IsChoice(decimal code)
    {
        var isFound = false;
        foreach (var choice in choiceCodes)
        {
            isFound |= DecimalBits.AreIdentical(choice, code);
        }

        return isFound || choiceCodes.Contains(code);
    }

    private bool TryMatchWithoutIgnored(string text, out Value value)
    {
        foreach (var rest in IgnoredWords.Remainders(text, Ignored))
        {
            if (Spellings.TryGetValue(rest, out value))
            {
                return true;
            }
        }

        value = default;
        return false;
    }

    private bool TryMatchStart(string text, out Value value)
    {
        var loose = TextKey.Loose(text);
        var comparison = CaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        (var start, value) = Array.Find(OpenSpellings, open => loose.StartsWith(open.Start, comparison));
        return start is not null;
    }

    private static string Bound(Value bound) =>
        bound.Kind == ValueKind.Rate ? bound.ToDisplayString() : bound.ToString();
}
