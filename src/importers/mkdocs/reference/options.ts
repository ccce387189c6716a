// The options of mkdocstrings' Python handler. `mkdocs.yml` and each `::: name` write them alike.
import type { JsonObject } from '../../../core/json.js';
import { objectAt } from '../../../source/read-data.js';
import { switchOf } from '../options.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

const HONOURED = words(`
  docstring_options filters group_by_category heading heading_level inherited_members members members_order
  merge_init_into_class parameter_headings scoped_crossrefs show_attribute_values show_bases show_category_heading
  show_if_no_docstring show_object_full_path show_root_full_path show_root_heading show_root_members_full_path
  show_signature show_submodules`);

/** These choose a layout, or steer how Python finds and reads the code. A reader loses nothing without them. */
const NOT_NEEDED = words(`
  allow_inspection annotations_path docstring_section_style docstring_style find_stubs_package line_length
  modernize_annotations overloads_only preload_modules relative_crossrefs separate_signature show_labels show_overloads
  show_root_toc_entry show_signature_annotations show_signature_type_parameters show_source show_symbol_type_heading
  show_symbol_type_toc signature_crossrefs summary unwrap_annotated`);

const isHonoured = (key: string): boolean => HONOURED.includes(key) || key.startsWith('show_docstring_');

/** Before version 0.19 they were split between `selection` and `rendering`. */
export function optionsIn(values: JsonObject): JsonObject {
  return { ...objectAt(values.selection), ...objectAt(values.rendering), ...objectAt(values.options) };
}

export function honouredOptions(options: JsonObject): JsonObject {
  const entries = Object.entries(options).filter(([key]) => isHonoured(key));
  return Object.fromEntries(
    entries.map(([key, value]) => [key, key === 'heading' ? value : (switchOf(value) ?? value)]),
  );
}

export function unhonouredOptions(options: JsonObject): string[] {
  const isOn = (key: string): boolean => switchOf(options[key]) !== false && options[key] !== null;
  return Object.keys(options).filter((key) => !isHonoured(key) && !NOT_NEEDED.includes(key) && isOn(key));
}
