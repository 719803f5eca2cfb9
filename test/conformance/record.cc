// Records what libstdc++'s debug mode does to iterators under random, valid operations.
// record.ts builds it and runs it as `record SEED TRACES_PER_CONTAINER`.
// Prints one trace per line; README.md gives the format. "ISO:" marks each place where the
// C++ standard's rule replaces what libstdc++ tracks.
#include <algorithm>
#include <debug/string>
#include <deque>
#include <forward_list>
#include <iostream>
#include <list>
#include <map>
#include <optional>
#include <random>
#include <set>
#include <sstream>
#include <unordered_map>
#include <unordered_set>
#include <vector>

enum Family { VECTOR, STRING, DEQUE, LIST, FORWARD, ORDERED, UNORDERED };
constexpr int SLOTS = 6, STEPS = 50, MAX_SIZE = 24, KEYS = 12;
std::mt19937 rng;
int below(int n) { return rng() % n; }

std::string json(int v) { return std::to_string(v); }
std::string json(char v) { return std::string{'"', v, '"'}; }
std::string json(const std::pair<const int, int>& e) { return "[" + json(e.first) + "," + json(e.second) + "]"; }
template <class Range> std::string jsonList(const Range& items) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : ",") + json(item);
  return "[" + text + "]";
}

template <class C, Family F, bool Multi = false> class Trace {
  using It = typename C::iterator;
  using Value = typename C::value_type;
  static constexpr bool keyed = F >= ORDERED;
  struct Slot { std::optional<It> it; bool isoDead = false; };

  C containers[2];
  Slot slots[SLOTS];
  int serial = 0, rehashes = 0;
  std::ostringstream step;

  bool live(const Slot& s) { return s.it && !s.isoDead && !s.it->_M_singular(); }
  bool atEnd(const Slot& s) { return s.it->_M_is_end(); }
  bool atFront(const Slot& s) { return s.it->_M_is_before_begin(); }
  int sizeOf(C& x) { return std::distance(x.begin(), x.end()); }
  int owner(const Slot& s) { return s.it->_M_attached_to(&containers[0]) ? 0 : 1; }
  void killEnds(int c) { for (auto& s : slots) if (live(s) && owner(s) == c && (atEnd(s) || atFront(s))) s.isoDead = true; }
  void killAll(int c) { for (auto& s : slots) if (live(s) && owner(s) == c) s.isoDead = true; }

  void op(const char* name, const std::string& args = "") { step << "\"op\":\"" << name << "\",\"args\":[" << args << "]"; }
  void keep(const It& it) {
    int out = below(SLOTS);
    slots[out].it.reset();
    slots[out].it.emplace(it);
    slots[out].isoDead = false;
    step << ",\"out\":" << out;
  }
  // A slot that holds a live iterator of container c, or -1.
  int pick(int c, bool needsElement) {
    for (int n = 0, i = below(SLOTS); n < SLOTS; n++, i = (i + 1) % SLOTS)
      if (live(slots[i]) && owner(slots[i]) == c && !(needsElement && atEnd(slots[i]))) return i;
    return -1;
  }
  Value fresh() {
    if constexpr (F == STRING) return 'a' + below(26);
    else if constexpr (!keyed) return below(1000);
    else if constexpr (std::is_same_v<Value, int>) return below(KEYS);
    else return {below(KEYS), ++serial};
  }
  std::vector<Value> several() {
    std::vector<Value> items(1 + below(4));
    for (auto& item : items) item = fresh();
    return items;
  }

  bool take(int c) {
    C& x = containers[c];
    if constexpr (F == UNORDERED) {
      int key = below(KEYS);
      if (x.count(key) > 1) return false;  // which of the equal keys is found is unspecified
      op("find", json(key)); keep(x.find(key));
    } else {
      if constexpr (F == FORWARD) if (!below(3)) { op("beforeBegin"); keep(x.before_begin()); return true; }
      int index = below(sizeOf(x) + 1);
      op("nth", json(index)); keep(std::next(x.begin(), index));
    }
    return true;
  }

  bool erase(int c, bool range) {
    C& x = containers[c];
    int at = pick(c, true);
    if (at < 0) return false;
    It first = *slots[at].it;
    if constexpr (F == UNORDERED) { op("erase", json(at)); x.erase(first); }
    else {
      int count = range ? 1 + below(std::min<int>(3, std::distance(first, x.end()))) : 1;
      It last = std::next(first, count);
      if (F == DEQUE && last == x.end()) killEnds(c);  // ISO: removing the last element
      if (range) { op("eraseRange", json(at) + "," + json(count)); keep(x.erase(first, last)); }
      else { op("erase", json(at)); keep(x.erase(first)); }
    }
    return true;
  }

  bool swap() {
    op("swap");
    for (int c : {0, 1}) F == STRING ? killAll(c) : killEnds(c);  // ISO: these may die
    if constexpr (F == FORWARD)  // with a before_begin() held through a swap, libstdc++ 12.2 later hangs
      for (auto& s : slots) if (s.isoDead) s.it.reset();
    containers[0].swap(containers[1]);
    return true;
  }

  bool sequenceStep(int c) {
    C &x = containers[c], &other = containers[1 - c];
    int size = x.size(), at = pick(c, false);
    switch (below(16)) {
      case 0: case 1: case 2: {
        Value v = fresh(); op("pushBack", json(v));
        if (F == VECTOR) killEnds(c);  // ISO
        x.push_back(v); return true;
      }
      case 3:
        if (!size) return false;
        op("popBack");
        if (F != LIST) killEnds(c);  // ISO
        x.pop_back(); return true;
      case 4: {
        if (at < 0) return false;
        Value v = fresh(); op("insert", json(at) + "," + json(v));
        keep(x.insert(*slots[at].it, v)); return true;
      }
      case 5: {
        if (at < 0) return false;
        auto items = several(); op("insertAll", json(at) + "," + jsonList(items));
        keep(x.insert(*slots[at].it, items.begin(), items.end())); return true;
      }
      case 6: case 7: return erase(c, below(2));
      case 8: {
        int n = below(size + 5);
        if (n == size) return false;
        Value v = fresh(); op("resize", json(n) + "," + json(v));
        if (F == VECTOR) killEnds(c);  // ISO
        x.resize(n, v); return true;
      }
      case 9: {
        if (below(2)) return false;
        if (below(2)) { op("clear"); x.clear(); return true; }
        auto items = several(); op("assign", jsonList(items));
        x.assign(items.begin(), items.end()); return true;
      }
      case 10: return swap();
      case 11: case 12:
        if constexpr (F == VECTOR || F == STRING) {
          if (F == VECTOR && !below(3)) { op("shrinkToFit"); x.shrink_to_fit(); return true; }
          int n = below(2 * size + 8); op("reserve", json(n));
          if (F == STRING) killAll(c);  // ISO
          x.reserve(n);
        } else if (size && below(2)) {
          op("popFront");
          if (F == DEQUE && size == 1) killEnds(c);  // ISO: removing the last element
          x.pop_front();
        } else { Value v = fresh(); op("pushFront", json(v)); x.push_front(v); }
        return true;
      default:
        if constexpr (F == LIST) {
          int from = pick(1 - c, true);
          switch (below(4)) {
            case 0: op("reverse"); x.reverse(); return true;
            case 1: op("sort"); x.sort(); return true;
            case 2: if (at < 0) return false; op("splice", json(at)); x.splice(*slots[at].it, other); return true;
            default:
              if (at < 0 || from < 0) return false;
              op("spliceOne", json(at) + "," + json(from));
              x.splice(*slots[at].it, other, *slots[from].it); return true;
          }
        }
        return false;
    }
  }

  // pick() takes the position before the first element for one with an element.
  bool forwardStep(int c) {
    C &x = containers[c], &other = containers[1 - c];
    int at = pick(c, true), from = pick(1 - c, true);
    auto following = [&](int slot, C& list) { return int(std::distance(std::next(*slots[slot].it), list.end())); };
    switch (sizeOf(x) > MAX_SIZE ? 5 : below(14)) {
      case 0: case 1: { Value v = fresh(); op("pushFront", json(v)); x.push_front(v); return true; }
      case 2: if (x.empty()) return false; op("popFront"); x.pop_front(); return true;
      case 3: {
        if (at < 0) return false;
        Value v = fresh(); op("insertAfter", json(at) + "," + json(v));
        keep(x.insert_after(*slots[at].it, v)); return true;
      }
      case 4: {
        if (at < 0) return false;
        auto items = several(); op("insertAllAfter", json(at) + "," + jsonList(items));
        keep(x.insert_after(*slots[at].it, items.begin(), items.end())); return true;
      }
      case 5: {
        if (at < 0 || !following(at, x)) return false;
        It position = *slots[at].it;
        if (below(2)) { op("eraseAfter", json(at)); keep(x.erase_after(position)); return true; }
        int count = below(std::min(4, following(at, x) + 1));
        op("eraseRangeAfter", json(at) + "," + json(count));
        keep(x.erase_after(position, std::next(position, count + 1))); return true;
      }
      case 6: if (at < 0) return false; op("spliceAfter", json(at)); x.splice_after(*slots[at].it, other); return true;
      case 7: case 8: {
        if (at < 0 || from < 0 || !following(from, other)) return false;
        It before = *slots[from].it;
        if (below(2)) { op("spliceOneAfter", json(at) + "," + json(from)); x.splice_after(*slots[at].it, other, before); return true; }
        int count = 1 + below(following(from, other));
        op("spliceRangeAfter", json(at) + "," + json(from) + "," + json(count));
        x.splice_after(*slots[at].it, other, before, std::next(before, count + 1)); return true;
      }
      case 9: return swap();
      case 10: if (below(2)) { op("reverse"); x.reverse(); } else { op("sort"); x.sort(); } return true;
      case 11: { int n = below(sizeOf(x) + 5); Value v = fresh(); op("resize", json(n) + "," + json(v)); x.resize(n, v); return true; }
      case 12: { if (x.empty()) return false; Value v = x.front(); op("remove", json(v)); x.remove(v); return true; }
      default: if (below(2)) return false; op("clear"); x.clear(); return true;
    }
  }

  void merge(int c) {
    C &target = containers[c], &source = containers[1 - c];
    op("merge");
    if constexpr (F == UNORDERED)  // libstdc++ 12.2 crashes on a partial merge while the source's end() is held
      for (auto& s : slots)
        if (s.it && !s.it->_M_singular() && owner(s) != c && atEnd(s)) s.it.reset();
    const Value* moved[SLOTS] = {};
    for (int i = 0; i < SLOTS; i++)
      if (F == ORDERED && live(slots[i]) && !atEnd(slots[i])) moved[i] = &**slots[i].it;
    target.merge(source);
    if constexpr (F == UNORDERED) target.reserve(128);  // libstdc++ shrinks a multi container's table on merge
    for (int i = 0; i < SLOTS; i++)  // ISO: an ordered container's iterators follow their elements
      for (It it = target.begin(); moved[i] && it != target.end(); ++it)
        if (&*it == moved[i]) { slots[i].it.reset(); slots[i].it.emplace(it); }
  }

  bool keyedStep(int c) {
    C& x = containers[c];
    switch (below(16)) {
      case 0: case 1: case 2: case 3: case 4: case 5: case 6: {
        Value v = fresh(); op("insertKeyed", json(v));
        if constexpr (Multi) keep(x.insert(v)); else keep(x.insert(v).first);
        return true;
      }
      case 7: case 8: return erase(c, below(2));
      case 9: { int key = below(KEYS); op("delete", json(key)); x.erase(key); return true; }
      case 10: {
        int at = pick(c, true);
        if (at < 0) return false;
        op("moveNode", json(at));
        containers[1 - c].insert(x.extract(*slots[at].it)); return true;
      }
      case 11: case 12: merge(c); return true;
      case 13: return swap();
      case 14: if (below(2)) return false; op("clear"); x.clear(); return true;
      default:
        if constexpr (F == UNORDERED) {
          if (rehashes++ > 2) return false;
          op("growBuckets"); killAll(c);  // ISO
          x.rehash(2 * x.bucket_count() + 1); return true;
        }
        return false;
    }
  }

  bool tryStep(int c) {
    if (below(10) < 3) return take(c);
    if constexpr (F == FORWARD) return forwardStep(c);
    else if (containers[c].size() > MAX_SIZE) return erase(c, true);
    else if constexpr (keyed) return keyedStep(c);
    else return sequenceStep(c);
  }

  std::string state(const Slot& s) {
    if (!s.it && !s.isoDead) return "null";
    if (!live(s)) return "\"dead\"";
    if (atFront(s)) return "[" + json(owner(s)) + ",null]";
    return "[" + json(owner(s)) + (atEnd(s) ? "" : "," + json(Value(**s.it))) + "]";
  }

 public:
  void print(const char* name) {
    if constexpr (F == UNORDERED) for (C& x : containers) x.reserve(128);  // no implicit rehash
    std::cout << "{\"container\":\"" << name << "\",\"steps\":[";
    for (int n = 0; n < STEPS; n++) {
      int c;
      do { step.str(""); c = below(3) == 0; } while (!tryStep(c));
      std::cout << (n ? "," : "") << "{\"on\":" << c << "," << step.str() << ",\"contents\":["
                << jsonList(containers[0]) << "," << jsonList(containers[1]) << "]";
      if constexpr (F == VECTOR)
        std::cout << ",\"capacity\":[" << containers[0].capacity() << "," << containers[1].capacity() << "]";
      std::cout << ",\"slots\":[";
      for (int i = 0; i < SLOTS; i++) std::cout << (i ? "," : "") << state(slots[i]);
      std::cout << "]}";
    }
    std::cout << "]}\n";
  }
};

int main(int argc, char** argv) {
  if (argc != 3) { std::cerr << "usage: record SEED TRACES_PER_CONTAINER\n"; return 2; }
  rng.seed(std::stoul(argv[1]));
  for (int n = std::stoi(argv[2]); n > 0; n--) {
    Trace<std::vector<int>, VECTOR>().print("Vector");
    Trace<__gnu_debug::string, STRING>().print("BasicString");
    Trace<std::deque<int>, DEQUE>().print("Deque");
    Trace<std::list<int>, LIST>().print("List");
    Trace<std::forward_list<int>, FORWARD>().print("ForwardList");
    Trace<std::map<int, int>, ORDERED>().print("OrderedMap");
    Trace<std::set<int>, ORDERED>().print("OrderedSet");
    Trace<std::multimap<int, int>, ORDERED, true>().print("OrderedMultiMap");
    Trace<std::multiset<int>, ORDERED, true>().print("OrderedMultiSet");
    Trace<std::unordered_map<int, int>, UNORDERED>().print("UnorderedMap");
    Trace<std::unordered_set<int>, UNORDERED>().print("UnorderedSet");
    Trace<std::unordered_multimap<int, int>, UNORDERED, true>().print("UnorderedMultiMap");
    Trace<std::unordered_multiset<int>, UNORDERED, true>().print("UnorderedMultiSet");
  }
}
