using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>
/// One rulebook on both sides. One that a side does not have is new or gone as a whole, and has no changes.
/// </summary>
internal sealed class RulebookDiff
{
    public const string Outputs = "outputs";
    public const string Xbrl = "xbrl";

    private readonly bool isExpanded;

    public RulebookDiff(Side? old, Side? @new)
    {
        (Old, New) = (old?.ComparableWith(@new), @new?.ComparableWith(old));
        isExpanded = old?.Expanded is not null && @new?.Expanded is not null;
        Id = (New ?? Old ?? throw new ArgumentNullException(nameof(old))).Id;
        Changes = Old is null || New is null || Old.Sha256 == New.Sha256
            ? []
            : [.. Entries(Old, New), .. Keys(Old, New)];
    }

    public string Id { get; }

    public Definition? Old { get; }

    public Definition? New { get; }

    public ImmutableArray<Change> Changes { get; }

    public bool Differs => Old?.Reference != New?.Reference || !Changes.IsEmpty;

    /// <summary>Whether one version name stands for two different rules.</summary>
    public bool IsUnversioned => Old?.Reference == New?.Reference && !Changes.IsEmpty;

    private static bool IsCheck(Entry entry) => entry.Section == Section.Checks;

    private static bool HasSameName(Entry a, Entry b) => a.Name != "" && a.Name == b.Name && IsCheck(a) == IsCheck(b);

    // A check that has no name, or has only now been given one, is known by its message or by what it requires.
    private static Entry? SimilarCheck(Entry check, IEnumerable<Entry> others)
    {
        var own = EntryProperties.Of(check).ToArray();
        var similar =
            from other in others.Where(IsCheck)
            let details = Details(EntryProperties.Of(other), own)
            where details.Count(detail => detail.Key is "message" or "require") < 2
            orderby details.Length
            select other;
        return similar.FirstOrDefault();
    }

    private static ImmutableArray<Detail> Details(IEnumerable<EntryProperty> old, IEnumerable<EntryProperty> @new)
    {
        var (before, after) = (old.ToLookup(property => property.Key), @new.ToLookup(property => property.Key));
        return
        [
            .. from key in before.Concat(after).Select(properties => properties.Key).Distinct()
               where !Meanings(before[key]).SequenceEqual(Meanings(after[key]))
               select new Detail(key, before[key].FirstOrDefault()?.Text, after[key].FirstOrDefault()?.Text),
        ];

        static IEnumerable<string> Meanings(IEnumerable<EntryProperty> properties) =>
            properties.Select(property => property.Meaning);
    }

    // Where one side has 'pass: all', the names that the other passes one by one are given in the same line.
    private static ImmutableArray<Detail> WithPassedNamesJoined(ImmutableArray<Detail> details)
    {
        var passes = details.Where(one => one.Key == "pass" || one.Key.EndsWith(", pass", StringComparison.Ordinal));
        foreach (var all in passes)
        {
            var lead = all.Key[..^"pass".Length];
            var passed = details.Where(one => one.Key == $"{lead}with {(all.Old is null ? one.Old : one.New)}")
                .Where(one => (all.Old is null ? one.New : one.Old) is null)
                .ToArray();
            var names = passed is [] ? null : string.Join(", ", passed.Select(one => one.Old ?? one.New));
            details = details.RemoveRange(passed).Replace(all, new(all.Key, all.Old ?? names, all.New ?? names));
        }

        return details;
    }

    private IEnumerable<Change> Entries(Definition old, Definition @new)
    {
        var unmatched = old.Entries.Where(entry => !@new.Entries.Any(other => HasSameName(entry, other))).ToList();
        var pairs = new List<(Entry? Old, Entry? New)>();
        foreach (var entry in @new.Entries)
        {
            var partner = old.Entries.FirstOrDefault(other => HasSameName(entry, other))
                ?? (IsCheck(entry) ? SimilarCheck(entry, unmatched) : null);
            unmatched.RemoveAll(other => ReferenceEquals(other, partner));
            pairs.Add((partner, entry));
        }

        pairs.AddRange(unmatched.Select(entry => ((Entry?)entry, (Entry?)null)));
        return pairs.Select(pair => Compare(pair.Old, pair.New)).Where(change => !change.Details.IsEmpty);
    }

    // What 'take' gives is compared as steps, and a step that is taken has its source in the used rulebook.
    private Change Compare(Entry? old, Entry? @new)
    {
        var isTaken = (old, @new) is ({ IsGenerated: true }, _) or (_, { IsGenerated: true });
        var details = WithPassedNamesJoined(Details(Properties(old), Properties(@new)));
        return new(Id, (@new ?? old)?.Name is { Length: > 0 } name ? name : "checks", old, @new, details);

        IEnumerable<EntryProperty> Properties(Entry? entry) =>
            entry is null ? [] : EntryProperties.Of(entry).Where(IsCompared);

        bool IsCompared(EntryProperty property) =>
            !(isExpanded && property.Key == "take") && !(isTaken && property.Key == "source");
    }

    // Of the presentation, only what decides which figure is reported where has a meaning.
    private IEnumerable<Change> Keys(Definition old, Definition @new)
    {
        (string Name, Func<Definition, YamlNode?> Read)[] keys =
        [
            (Outputs, definition => definition.Key(Outputs)),
            ("effective_from", definition => old.Reference == @new.Reference ? definition.Key("effective_from") : null),
            ("headline", definition => definition.Presentation("headline")),
            ("forms", definition => definition.Presentation("forms")),
            ("presentation like", definition => definition.Presentation("like")),
            ("close", definition => definition.Key("close")),
            (Xbrl, definition => definition.Key(Xbrl)),
        ];
        return
            from key in keys
            let before = key.Read(old)
            let after = key.Read(@new)
            let details = Details(EntryProperties.OfKey(key.Name, before), EntryProperties.OfKey(key.Name, after))
            where !details.IsEmpty
            select new Change(Id, key.Name, null, null, details) { At = (after ?? before)?.Span ?? default(TextSpan) };
    }
}
