using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>An instance's own attributes, whether they are in slots or in a dictionary.</summary>
internal static class InstanceStorage
{
    public static Value Find(PyObject instance, string name)
    {
        if (instance.Shape.UsesDictionary)
        {
            return ExistingDictionary(instance).Find(name);
        }

        var index = instance.Shape.IndexOf(name);
        return index < 0 ? default : instance.Slots![index];
    }

    public static void Set(PyObject instance, string name, Value value)
    {
        var shape = instance.Shape;
        if (!shape.UsesDictionary && shape.IndexOf(name) is >= 0 and var index)
        {
            instance.Slots![index] = value;
        }
        else if (!shape.UsesDictionary && shape.With(name) is { } next)
        {
            Append(instance, next, value);
        }
        else
        {
            Dictionary(instance)[name] = value;
        }
    }

    /// <summary>Gives the instance the last attribute of <paramref name="next"/>.</summary>
    public static void Append(PyObject instance, Shape next, Value value)
    {
        var index = next.SlotCount - 1;
        if (instance.Slots is null || index >= instance.Slots.Length)
        {
            Array.Resize(ref instance.Slots, Math.Max(index + 1, next.Type.ExpectedSlots));
            next.Type.Expect(index + 1);
        }

        instance.Slots![index] = value;
        instance.Shape = next;
    }

    /// <summary>The instance's <c>__dict__</c>, which holds its attributes from now on.</summary>
    public static PyDict Dictionary(PyObject instance)
    {
        if (!instance.Shape.UsesDictionary)
        {
            SetDictionary(instance, Snapshot(instance));
        }

        return ExistingDictionary(instance);
    }

    /// <summary>A copy of the attributes that leaves the instance in its fast form.</summary>
    public static PyDict Snapshot(PyObject instance)
    {
        if (instance.Shape.UsesDictionary)
        {
            return ExistingDictionary(instance).Copy();
        }

        var dictionary = new PyDict();
        var index = instance.Type.MemberCount;
        foreach (var name in instance.Shape.Names)
        {
            dictionary[name] = instance.Slots![index++];
        }

        return dictionary;
    }

    public static void SetDictionary(PyObject instance, PyDict dictionary)
    {
        instance.Slots = [.. instance.Slots.AsSpan(0, instance.Type.MemberCount), dictionary];
        instance.Shape = instance.Type.DictionaryShape;
    }

    public static PyDict ExistingDictionary(PyObject instance) => Unsafe.As<PyDict>(instance.Slots![^1].Reference!);
}
