/** The states in one block: enough to keep the processor busy, and few enough for its first-level cache. */
constexpr std::size_t kStates = 8;

/** Some of the states of one block. */
template <class State>
class List {
 public:
  class Iterator {
   public:
    explicit Iterator(State* const* at) : at_(at) {}
    State& operator*() const { return **at_; }
    void operator++() { ++at_; }
    bool operator!=(Iterator other) const { return at_ != other.at_; }

   private:
    State* const* at_;
  };

  struct Range {
    Iterator first, last;
    Iterator begin() const { return first; }
    Iterator end() const { return last; }
  };

  Iterator begin() const { return Iterator(states_); }
  Iterator end() const { return Iterator(states_ + size_); }
  bool empty() const { return size_ == 0; }

  /** Stores and then counts, so that there is no branch to mispredict. */
  void addIf(bool wanted, State& state) {
    states_[size_] = &state;
    size_ += wanted ? 1 : 0;
  }

  /** Empties the list. Its states may be added again while they are visited. */
  Range takeAll() {
    const Range all = {begin(), end()};
    size_ = 0;
    return all;
  }

 private:
  State* states_[kStates];
  std::size_t size_ = 0;
};
