namespace CounterpartyRisk.Engine.Reading;

/// <summary>What the readers of one run share. Each table is opened on its own, and they meet only here.</summary>
internal sealed class ReadingLog
{
    private readonly List<object> shared = [];

    /// <summary>The reading statement, in the order of reading.</summary>
    public List<FileReading> Files { get; } = [];

    /// <summary>What can be told only once every table has been read, such as rows that no source took.</summary>
    public List<Func<IEnumerable<Finding>>> LateFindings { get; } = [];

    /// <summary>The run's one object of a type, made by the first reader that asks for it.</summary>
    public T Shared<T>(Func<T> make)
        where T : class
    {
        if (shared.OfType<T>().FirstOrDefault() is not { } found)
        {
            shared.Add(found = make());
        }

        return found;
    }
}
