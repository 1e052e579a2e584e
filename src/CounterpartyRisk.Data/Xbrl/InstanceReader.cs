using System.Text;
using System.Xml;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Xbrl;

/// <summary>A context, a unit or a fact.</summary>
internal abstract record InstanceItem(int Line);

/// <summary>Whose facts they are, and of which day. A context that holds forever has no day.</summary>
internal sealed record Subject(string Entity, DateOnly? Date);

/// <summary>What a context says of one dimension: an explicit member, or else a typed value.</summary>
internal readonly record struct DimensionValue(XmlName Dimension, XmlName? Member, string? Text);

internal sealed record Context(int Line, string Id, Subject Subject, List<DimensionValue> Dimensions)
    : InstanceItem(Line);

/// <summary>A unit. Its currency is null unless it is just one.</summary>
internal sealed record FactUnit(int Line, string Id, string? Currency) : InstanceItem(Line);

/// <summary>A fact. Its text is null if it is nil, and its member is that text as a name, if it can be one.</summary>
internal sealed record Fact(int Line, XmlName Metric, string Context, string? Unit, string? Text, XmlName? Member)
    : InstanceItem(Line);

/// <summary>Streams the items of an XBRL 2.1 instance. It follows no reference, so it opens no other file.</summary>
internal sealed class InstanceReader : IDisposable
{
    private const string Instance = "http://www.xbrl.org/2003/instance";
    private const string Dimensions = "http://xbrl.org/2006/xbrldi";
    private const string Currencies = "http://www.xbrl.org/2003/iso4217";
    private const string SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly DataFile file;
    private readonly Limits limits;
    private readonly CancellationToken cancellation;
    private readonly Stream stream;
    private readonly StringBuilder text = new();
    private XmlReader? opened;

    static InstanceReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private InstanceReader(DataFile file, Limits limits, CancellationToken cancellation) =>
        (this.file, this.limits, this.cancellation, stream) = (file, limits, cancellation, file.OpenOrRefuse());

    private XmlReader Xml => opened ??= Open();

    private int Line => ((IXmlLineInfo)Xml).LineNumber;

    /// <summary>The contexts, the units, and the facts of some metrics. Each enumeration reads the file anew.</summary>
    /// <exception cref="RulebookException">The file is not an instance.</exception>
    public static IEnumerable<InstanceItem> Items(
        DataFile file, IReadOnlySet<XmlName> metrics, Limits limits, CancellationToken cancellation)
    {
        using var reader = new InstanceReader(file, limits, cancellation);
        while (reader.Next(metrics) is { } item)
        {
            yield return item;
        }
    }

    public void Dispose()
    {
        opened?.Dispose();
        stream.Dispose();
    }

    private InstanceItem? Next(IReadOnlySet<XmlName> metrics)
    {
        try
        {
            while (Xml.Read())
            {
                cancellation.ThrowIfCancellationRequested();
                if (Xml is { NodeType: XmlNodeType.Element } && ReadItem(metrics) is { } item)
                {
                    return item;
                }
            }

            return null;
        }
        catch (XmlException e)
        {
            throw NotWellFormed(e);
        }
        catch (IOException e)
        {
            throw file.Unreadable(e);
        }
    }

    private XmlReader Open()
    {
        opened = XmlReader.Create(stream, Settings);
        opened.MoveToContent();
        return opened is { NamespaceURI: Instance, LocalName: "xbrl" } ? opened : throw Refusal(
            $"this is not an XBRL instance: it starts with the element {Phrases.Quote(opened.Name)}.",
            "give the instance in XML, or save the tables as xlsx or CSV.");
    }

    private InstanceItem? ReadItem(IReadOnlySet<XmlName> metrics) => new XmlName(Xml.NamespaceURI, Xml.LocalName) switch
    {
        _ when Xml.Depth > limits.MaxYamlDepth =>
            throw Refusal($"elements nest deeper than the limit of {limits.MaxYamlDepth}."),
        (Instance, "context") => ReadContext(),
        (Instance, "unit") => ReadUnit(),
        var metric when metrics.Contains(metric) => ReadFact(metric),
        _ => null,
    };

    private Context ReadContext()
    {
        var (line, id, subject) = (Line, Attribute("id"), new Subject("", null));
        List<DimensionValue> dimensions = [];
        foreach (var element in Descendants())
        {
            switch (element)
            {
                case (Instance, "identifier"):
                    subject = subject with { Entity = ReadText() };
                    break;
                case (Instance, "instant" or "endDate"):
                    subject = subject with { Date = ReadDate() };
                    break;
                case (Dimensions, "explicitMember"):
                    dimensions.Add(new(Name(Attribute("dimension")), Name(ReadText()), null));
                    break;
                case (Dimensions, "typedMember"):
                    dimensions.Add(new(Name(Attribute("dimension")), null, ReadText()));
                    break;
            }
        }

        return new(line, id, subject, dimensions);
    }

    private FactUnit ReadUnit()
    {
        var (line, id) = (Line, Attribute("id"));
        XmlName?[] measures =
            [.. Descendants().Where(element => element is (Instance, "measure")).Select(_ => Resolve(ReadText()))];
        return new(line, id, measures is [{ Namespace: Currencies } currency] ? currency.Local : null);
    }

    private Fact ReadFact(XmlName metric)
    {
        var (line, context, unit) = (Line, Attribute("contextRef"), Xml.GetAttribute("unitRef")?.Trim());
        var isNil = Xml.GetAttribute("nil", SchemaInstance)?.Trim() is "true" or "1";
        var value = ReadText();
        return isNil && value.Length == 0
            ? new(line, metric, context, unit, null, null)
            : new(line, metric, context, unit, value, unit is null ? Resolve(value) : null);
    }

    private DateOnly ReadDate()
    {
        var written = ReadText();
        var day = written.Length > 10 && written[10] is 'Z' or '+' or '-' ? written[..10] : written;
        return PlainValue.TryParse(day, ValueKind.Date, out var date)
            ? date.AsDate()
            : throw Refusal($"a context has the date {Phrases.Quote(written)}.", "write it as YYYY-MM-DD.");
    }

    private IEnumerable<XmlName> Descendants()
    {
        var (depth, isEmpty) = (Xml.Depth, Xml.IsEmptyElement);
        while (!isEmpty && Xml.Read() && Xml.Depth > depth)
        {
            if (Xml.NodeType == XmlNodeType.Element)
            {
                yield return new(Xml.NamespaceURI, Xml.LocalName);
            }
        }
    }

    // It stops on the element's end, where the prefixes that the element declares still hold.
    private string ReadText()
    {
        var (depth, isEmpty) = (Xml.Depth, Xml.IsEmptyElement);
        text.Clear();
        while (!isEmpty && Xml.Read() && Xml.Depth > depth)
        {
            if (text.Append(Xml.Value).Length > limits.MaxFieldLength)
            {
                var problem = $"a value is longer than the limit of {Phrases.Count(limits.MaxFieldLength)} characters.";
                throw file.Refusal(Codes.OverLimit, problem, line: Line);
            }
        }

        return text.ToString().Trim();
    }

    private string Attribute(string name) =>
        Xml.GetAttribute(name)?.Trim() ?? throw Refusal($"the element '{Xml.Name}' has no '{name}'.");

    private XmlName Name(string written) =>
        Resolve(written) ?? throw Refusal($"the name {Phrases.Quote(written)} has a prefix that is not declared.");

    private XmlName? Resolve(string written)
    {
        var colon = written.IndexOf(':', StringComparison.Ordinal);
        return Xml.LookupNamespace(colon < 0 ? "" : written[..colon]) is { } uri
            ? new(uri, written[(colon + 1)..])
            : null;
    }

    private RulebookException Refusal(string problem, string? fix = null) =>
        file.Refusal(XbrlCodes.BadInstance, problem, fix, Line);

    private RulebookException NotWellFormed(XmlException cause)
    {
        if (cause.LineNumber == 0 && cause.Message.Contains("DTD", StringComparison.OrdinalIgnoreCase))
        {
            const string Fix = "delete the part that starts with <!DOCTYPE.";
            return file.Refusal(XbrlCodes.HasDtd, "the instance has a DTD, which is never read.", Fix);
        }

        if (stream.Position == stream.Length && !EndsWithRoot())
        {
            const string CutOff = "the instance is cut off: the file ends before its last element is closed.";
            return file.Refusal(XbrlCodes.BadInstance, CutOff, "export or copy it again.", cause.LineNumber);
        }

        var problem = $"the file is not well-formed XML: {cause.Message}";
        return file.Refusal(XbrlCodes.BadInstance, problem, line: cause.LineNumber);
    }

    // Without its zero bytes, the end tag is the same in UTF-16 as in UTF-8.
    private bool EndsWithRoot()
    {
        var tail = new byte[Math.Min(stream.Length, 256)];
        stream.Seek(-tail.Length, SeekOrigin.End);
        stream.ReadExactly(tail);
        return Array.FindAll(tail, part => part != 0).AsSpan().IndexOf("xbrl>"u8) >= 0;
    }
}
