using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// Reads the keys of a YAML or JSON block, and gathers what is wrong with them. For a value of the wrong shape it
/// gives nothing, so that all the problems of a file come in one run.
/// </summary>
internal sealed class KeyReader
{
    /// <summary>What a draft writes for a point that the user has to settle. In quotes it is ordinary text.</summary>
    public const string OpenPoint = "TODO";

    public List<Diagnostic> Problems { get; } = [];

    public void Refuse(Origin at, string message, string? fix, string code = Codes.BadValue) =>
        Problems.Add(at.Error(code, message, fix));

    /// <summary>Refuses a key's value: "'scale' must be a number."</summary>
    public void MustBe(Member member, string need, string? fix = null) =>
        Refuse(LocationOf(member), $"{Phrases.Quote(member.Name)} must be {need}.", fix);

    /// <summary>The members of a block whose keys are the user's own.</summary>
    public Member[] Members(Member? block, string sample)
    {
        if (block is not { } member || IsOpen(member))
        {
            return [];
        }

        if (member.Value.Members is not { } members)
        {
            MustBe(member, "a block of keys", $"write it as {sample}.");
            return [];
        }

        foreach (var again in members.GroupBy(inner => inner.Name).SelectMany(same => same.Skip(1)))
        {
            Refuse(again.At, $"{Phrases.Quote(again.Name)} is given twice.", "keep one.", Codes.RepeatedKey);
        }

        return [.. members.DistinctBy(inner => inner.Name)];
    }

    /// <summary>A block whose keys are fixed.</summary>
    public Block Block(Member? block, params string[] known)
    {
        var members = Members(block, $"{{ {string.Join(", ", known.Take(3).Select(key => $"{key}: ..."))} }}");
        foreach (var stray in members.Where(member => !known.Contains(member.Name)))
        {
            var fix = Phrases.DidYouMean(stray.Name, known) ?? $"the keys here are {Phrases.List(known, "and")}.";
            Refuse(stray.At, $"{Phrases.Quote(stray.Name)} is not a key here.", fix, Codes.UnknownKey);
        }

        return new(block?.Value.Members is null ? null : block, members);
    }

    /// <summary>A key that a block must have. One that is there but misspelt already has its message.</summary>
    public Member? Required(Block block, string key, string fix)
    {
        var isMisspelt = Phrases.Nearest(key, block.Members.Select(member => member.Name).Except([key])) is not null;
        if (block[key] is null && block.Owner is { } owner && !isMisspelt)
        {
            var at = block.Members is [var first, ..] ? first.At : owner.At;
            Refuse(at, $"{Phrases.Quote(owner.Name)} needs the key '{key}'.", fix, Codes.MissingKey);
        }

        return block[key];
    }

    public string? Text(Member? given)
    {
        if (given is not { } member || IsOpen(member))
        {
            return null;
        }

        if (member.Value.Text is null)
        {
            var isNull = member.Value.IsScalar;
            MustBe(member, isNull ? "given a value" : "one value", isNull ? "write \"\" for a blank cell." : null);
        }

        return member.Value.Text;
    }

    /// <summary>The items of a list, each under the list's name. One value is a list of one.</summary>
    public Member[] Items(Member? given)
    {
        if (given is not { Value.Rows: { } rows } list)
        {
            return given is { } single ? [single] : [];
        }

        Member[] items = [.. rows.Select(item => new Member(list.Name, item.At, item))];
        if (items.Length == 0)
        {
            MustBe(list, "a list of one item or more", "fill it in, or delete the key.");
        }

        return items;
    }

    public NamedHeader? Header(Member? given) =>
        given is { } member && Text(member) is { } text ? Header(text, member.Value.At) : null;

    public NamedHeader? Header(string text, Origin at)
    {
        if (TextKey.Clean(text) is { Length: > 0 } clean)
        {
            return new(clean, at);
        }

        Refuse(at, "a header cannot be blank.", "give the column a header in the file.");
        return null;
    }

    public NamedHeader[] Headers(Member? given) => [.. Items(given).Select(item => Header(item)).OfType<NamedHeader>()];

    /// <summary>A number in its plain spelling, if it is one that the key allows.</summary>
    public decimal? Number(Member? given, string need, Func<decimal, bool> allows)
    {
        if (given is { Value.IsNull: true } blank)
        {
            MustBe(blank, need);
            return null;
        }

        if (given is not { } member || Text(member) is not { } text)
        {
            return null;
        }

        var isNumber = PlainValue.TryParse(text, ValueKind.Number, out var number);
        if (isNumber && allows(number.Code))
        {
            return number.Code;
        }

        MustBe(member, need, isNumber ? null : "write it with a decimal point and no grouping, as 1234.5.");
        return null;
    }

    /// <summary>One of some fixed words.</summary>
    public string? Choice(Member? given, params string[] choices)
    {
        if (given is not { } member || Text(member) is not { } text)
        {
            return null;
        }

        if (choices.Contains(text))
        {
            return text;
        }

        MustBe(member, Phrases.List(choices), Phrases.DidYouMean(text, choices));
        return null;
    }

    public bool IsOpen(Member member)
    {
        var isOpen = member.Value.At.Span is { Length: 4, Text: OpenPoint };
        if (isOpen)
        {
            var problem = $"{Phrases.Quote(member.Name)} is still open.";
            Refuse(member.Value.At, problem, $"put the answer in the place of {OpenPoint}.", DataCodes.OpenPoint);
        }

        return isOpen;
    }

    private static Origin LocationOf(Member member) => member.Value.Text is null ? member.At : member.Value.At;
}

/// <summary>The members of a block, by key.</summary>
/// <param name="Owner">The block under its own name; null if it is absent or is no block.</param>
/// <param name="Members">Its members.</param>
internal sealed record Block(Member? Owner, Member[] Members)
{
    /// <summary>A key's member. One whose value is null counts as absent, so a source can undo its layout.</summary>
    public Member? this[string key] => EvenIfNull(key) is { Value.IsNull: false } member ? member : null;

    public Member? EvenIfNull(string key) =>
        Array.FindIndex(Members, member => member.Name == key) is >= 0 and var at ? Members[at] : null;
}
