package org.boltwright.recognition.scene;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.boltwright.core.collect.Each;
import org.boltwright.core.collect.Memo;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.material.Materials;
import org.boltwright.core.model.Element;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.model.Model;
import org.boltwright.core.model.Property;
import org.boltwright.core.settings.Inputs;
import org.boltwright.core.settings.Setting;
import org.boltwright.core.settings.SettingType;

/** The elements of the models, indexed by their bounds. */
public final class Scene implements Surroundings {
    public static final Setting<String> KIND = Setting.optional(
            "element.kind",
            SettingType.TEXT,
            "what an element is: bolt, rivet, pin, dowel, anchor, screw, rod, shear stud, hole, nut, washer,"
                    + " spacer, ply, filler, base or ignore");

    public static final Comparator<Item> BY_IDENTITY = (one, other) -> Item.compare(one.ref(), other.ref());

    private static final Set<String> NO_PARTS = Set.of(
            "IfcReinforcingBar",
            "IfcReinforcingMesh",
            "IfcTendon",
            "IfcTendonConduit",
            "IfcCovering",
            "IfcGeographicElement",
            "IfcEarthworksFill",
            "IfcGeotechnicalStratum",
            "IfcVirtualElement");

    private final Model model;
    private final Inputs settings;
    private final Materials materials;
    private final Memo<String, Set<Term>> words = new Memo<>(Term::in);
    private final Memo<String, Set<Term>> terms = new Memo<>(text -> words.of(withoutDigits(text)));
    private final List<Item> items = new ArrayList<>();
    private final List<Item> templates = new ArrayList<>();
    private final List<Element> installed = new ArrayList<>();
    private final Map<ElementRef, Item> byRef;
    private final BoxTree<Item> index;
    private final BoxTree<Item> welds;
    private final Supplier<BoxTree<Item>> rest = Suppliers.memoize(this::indexRest);

    public Scene(Model model, List<Model> others, Inputs settings, Workers workers) {
        this.model = model;
        this.settings = settings;
        this.materials = new Materials(settings);
        List<Item> all = new ArrayList<>(workers.map(model.elements(), 0.25, element -> item(element, true)));
        for (Model other : others) {
            all.addAll(workers.map(other.elements(), 0.25, element -> item(element, false)));
        }
        byRef = new HashMap<>(2 * all.size());
        List<Item> located = new ArrayList<>();
        for (Item item : all) {
            byRef.putIfAbsent(item.ref(), item);
            if (item.template()) {
                templates.add(item);
                continue;
            }
            items.add(item);
            if (item.main()) {
                installed.add(item.element());
            }
            if (item.indexed()) {
                located.add(item);
            }
        }
        index = new BoxTree<>(located, Item::box);
        welds = new BoxTree<>(Each.where(located, item -> item.sort() == Item.Sort.WELD), Item::box);
    }

    private BoxTree<Item> indexRest() {
        return new BoxTree<>(
                items.stream().filter(item -> !item.indexed() && item.located()).toList(), Item::box);
    }

    private Item item(Element element, boolean main) {
        Set<Term> named =
                joined(joined(terms(element.ref().name()), terms(element.description())), terms(element.objectType()));
        if (element.ref().ifcClass().equals("IfcFastener")) {
            named = joined(named, terms(element.predefinedType()));
        }
        Item item = new Item(this, element, main, sort(element, named), named);
        // Its bounds and its type are read and remembered while the work is still shared.
        item.indexed();
        element.typeTexts();
        return item;
    }

    /** One of the two if it holds the other. */
    private static Set<Term> joined(Set<Term> one, Set<Term> other) {
        if (one.containsAll(other) || other.containsAll(one)) {
            return one.containsAll(other) ? one : other;
        }
        Set<Term> both = EnumSet.copyOf(one);
        both.addAll(other);
        return both;
    }

    private Item.Sort sort(Element element, Set<Term> named) {
        String ifcClass = element.ref().ifcClass();
        if (ifcClass.equals("IfcMechanicalFastener")) {
            return Item.Sort.FASTENER;
        }
        if (ifcClass.equals("IfcFastener")) {
            boolean piece = Term.namesFastener(named) || named.contains(Term.NUT) || named.contains(Term.WASHER);
            return named.contains(Term.MORTAR)
                    ? Item.Sort.PART
                    : piece && !named.contains(Term.WELD) ? Item.Sort.FASTENER : Item.Sort.WELD;
        }
        if (NO_PARTS.contains(ifcClass)) {
            return Term.namesFastener(named) && ifcClass.equals("IfcReinforcingBar") ? Item.Sort.PART : Item.Sort.OTHER;
        }
        boolean loose = ifcClass.equals("IfcBuildingElementProxy") || ifcClass.equals("IfcDiscreteAccessory");
        return loose
                        && terms(element.ref().name()).equals(Set.of(Term.WELD))
                        && !element.ref().name().contains(" ")
                ? Item.Sort.WELD
                : Item.Sort.PART;
    }

    /** The terms of a text. Names repeat, mostly but for their numbers. */
    public Set<Term> terms(String text) {
        return terms.of(text);
    }

    private static String withoutDigits(String text) {
        char[] letters = null;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                letters = letters == null ? text.toCharArray() : letters;
                letters[i] = ' ';
            }
        }
        return letters == null ? text : new String(letters);
    }

    /** As {@link Inputs#of}, from properties that are at hand. */
    public static Inputs inputs(Element element, List<Property> properties) {
        for (Property property : properties) {
            if (property.set().equalsIgnoreCase(Inputs.PROPERTY_SET)) {
                return Inputs.of(element);
            }
        }
        return Inputs.NONE;
    }

    /** Whether the user has given an element a kind in these words. */
    public static boolean given(Inputs inputs, String kind) {
        return !inputs.entries().isEmpty()
                && inputs.find(KIND).filter(text -> Inputs.sameName(text, kind)).isPresent();
    }

    public Model model() {
        return model;
    }

    public Materials materials() {
        return materials;
    }

    /** All that are installed, those of the main model first. */
    public List<Item> items() {
        return items;
    }

    public List<Item> templates() {
        return templates;
    }

    /** Of the parts and the welds. */
    public BoxTree<Item> index() {
        return index;
    }

    public Item item(ElementRef ref) {
        Item item = byRef.get(ref);
        if (item == null) {
            throw new IllegalArgumentException(ref.label() + " is in none of the models");
        }
        return item;
    }

    @Override
    public List<Element> elements() {
        return installed;
    }

    @Override
    public Element element(ElementRef ref) {
        return item(ref).element();
    }

    @Override
    public List<Element> near(Box box) {
        List<Item> found = index.meeting(box);
        found.addAll(rest.get().meeting(box));
        return found.stream().sorted(BY_IDENTITY).map(Item::element).toList();
    }

    @Override
    public List<Part> partsNear(Box box) {
        List<Part> parts = new ArrayList<>();
        List<Item> found = index.meeting(box);
        found.sort(BY_IDENTITY);
        for (Item item : found) {
            Part part = item.isPart() ? item.part() : null;
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }

    @Override
    public List<Element> weldsNear(Box box) {
        List<Item> found = welds.meeting(box);
        found.sort(BY_IDENTITY);
        return Each.map(found, Item::element);
    }

    @Override
    public Optional<Part> part(Element element) {
        return Optional.ofNullable(item(element.ref()).part());
    }

    @Override
    public Optional<FastenerGrade> grade(Element element) {
        return materials.gradeOf(element);
    }

    @Override
    public Inputs settings() {
        return settings;
    }
}
